import { groupBy } from '../base/collections.js';
import { type Diagnostic, note } from '../base/diagnostic.js';
import type { Publication } from '../model/publication.js';
import { foldWords } from '../text/fold.js';
import { plainText } from '../text/rich.js';
import { STOP_WORDS_BY_LANGUAGE } from '../vocabulary/stop-words.js';
import { languageOfTitle } from '../words/language-tags.js';

const LEAST_WORKS = 3;

/**
 * The language that the entry states, or else the one that the script or the stop words of its title show. Empty if
 * unknown.
 */
function languageOf(work: Publication): string {
  const title = plainText(work.title);
  const stated = languageOfTitle(title, work.text('language')).slice(0, 2);
  if (stated || /\p{sc=Han}/u.test(title)) return stated || 'zh';
  const words = foldWords(title).split(' ');
  const [first, second] = [...STOP_WORDS_BY_LANGUAGE]
    .map(([tag, own]) => ({ tag, count: words.filter((word) => own.has(word)).length }))
    .sort((a, b) => b.count - a.count);
  return first && first.count > (second?.count ?? 0) ? first.tag : '';
}

/** Suggests the `language` option where most works share a language other than English. */
export function languageAdvice(works: readonly Publication[]): Diagnostic[] {
  const byLanguage = groupBy(works, (work) => [languageOf(work)]);
  // A title that shows no language counts as half a work.
  const half = (works.length - (byLanguage.get('')?.length ?? 0) / 2) / 2;
  const [tag, own] = [...byLanguage].find(([tag, { length }]) => tag && length >= LEAST_WORKS && length > half) ?? [];
  if (!tag || tag === 'en') return [];
  const name = new Intl.DisplayNames('en', { type: 'language' }).of(tag);
  const message = `${own?.length} of ${works.length} works are in ${name}, but the site is in English`;
  return [note('site-language', {}, message, `set language: ${tag}, or language: en to keep it`)];
}
