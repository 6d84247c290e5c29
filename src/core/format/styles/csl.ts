import { contentHash } from '../../base/hash.js';
import { fullName, isCjkName, type Name } from '../../model/names/name.js';
import type { ShownEntry } from '../../model/publication.js';
import { escapeHtml } from '../../text/escape.js';
import { type Formula, isPart, part, type Rich, type RichNode } from '../../text/rich.js';
import { toCslMarkup } from '../../text/to-csl.js';
import type { Language } from '../../words/language.js';
import { languageTagOf } from '../../words/language-tags.js';
import { withGaps } from '../authors.js';
import { type CslItem, toCslItem } from '../export/csl-json.js';
import { type CslDefinition, cslProcessor, MARK } from './csl-engine.js';
import { readCslOutput } from './csl-output.js';
import type { Style, Surroundings } from './style.js';

/** citeproc's output, by a hash of its input. citeproc is slow, so `StyleLoader` keeps this cache on disk. */
export interface CslCache {
  get(hash: string): string | undefined;
  set(hash: string, html: string): unknown;
}

/** One entry, prepared for citeproc. The item has a numbered placeholder for each of the `formulas`. */
interface Job {
  publication: ShownEntry;
  item: CslItem;
  formulas: Formula[];
}

/** Decides whether an author is printed. */
type AuthorFilter = (index: number, name: Name) => boolean;

export function cslStyle(definition: CslDefinition, language: Language, cache: CslCache): Style {
  const { xml } = definition;
  const references = new Map<ShownEntry, Rich>();
  const asDefined = cslProcessor(definition);
  const withoutEtAl = cslProcessor({ ...definition, xml: xml.replace(/\set-al-[\w-]+="[^"]*"/g, '') });
  // The style never prints more names than this. citeproc is slow on long lists, so it is not given the other names.
  const authorLimit = Number(/<bibliography[^>]*et-al-min="(\d+)"/.exec(xml)?.[1] ?? Infinity) + 1;

  const run = (jobs: readonly Job[], processor: typeof asDefined): Rich[] => {
    const missing = jobs.map(({ item }) => item).filter(({ id }) => cache.get(id) === undefined);
    const results = missing.length ? processor(missing) : undefined;
    for (const { id } of missing) cache.set(id, results?.get(id) ?? '');
    return jobs.map(({ publication, item, formulas }) => {
      const rich = readCslOutput(withEtAl(cache.get(item.id) ?? '', language), publication, formulas);
      return rich.length ? rich : part('title', publication.heading);
    });
  };

  const prepare = (publications: readonly ShownEntry[]): void => {
    const unformatted = publications.filter((publication) => !references.has(publication));
    const jobs = unformatted.map((publication) => toJob(publication, language, authorLimit));
    const results = run(jobs, asDefined);
    for (const [at, publication] of unformatted.entries()) references.set(publication, results[at] ?? []);
  };

  /**
   * The reference as the style prints it. If the style's "et al." hides the owner, or names that `maxAuthors` asks for,
   * the entry is formatted again with those names.
   */
  const referenceOf = (publication: ShownEntry, { isMe, maxAuthors }: Surroundings): Rich => {
    if (!references.has(publication)) prepare([publication]);
    const rich = references.get(publication) ?? [];
    const printed = printedAuthors(rich);
    const requested = maxAuthors === 0 ? Infinity : (maxAuthors ?? 0);
    const isWanted: AuthorFilter = (index, name) => printed.has(index) || index < requested || (isMe?.(name) ?? false);
    const omitsWantedName =
      printed.size && publication.creators.names.some((name, index) => !printed.has(index) && isWanted(index, name));
    return omitsWantedName ? (run([toJob(publication, language, isWanted)], withoutEtAl)[0] ?? rich) : rich;
  };

  return {
    defaults: { labels: xml.includes('citation-format="numeric"') ? 'number' : 'none' },
    isAuthorYear: xml.includes('citation-format="author-date"'),
    prepare,
    format(publication, surroundings) {
      const rich = referenceOf(publication, surroundings);
      const { yearSuffix } = surroundings;
      return [yearSuffix ? withYearSuffix(rich, yearSuffix) : rich];
    },
  };
}

function printedAuthors(rich: Rich): Set<number | undefined> {
  const nodes = rich.find((node) => isPart(node, 'authors'))?.children ?? [];
  return new Set(nodes.filter((node) => isPart(node, 'name')).map(({ index }) => index));
}

/**
 * `authors` is either the largest number of names that the style can print, or a filter that picks the names to print.
 */
function toJob(publication: ShownEntry, language: Language, authors: number | AuthorFilter): Job {
  const formulas: Formula[] = [];
  const placeholder = (formula: Formula): string => `${MARK.formula}${formulas.push(formula) - 1}${MARK.formula}`;
  const item = toCslItem(publication, language, (rich) => toCslMarkup(rich, placeholder));
  item.abstract = undefined;
  item.note = undefined;
  // A style applies title case only to English titles, and recognises the language by its tag, not by its name.
  item.language &&= languageTagOf(publication.text('language')) || item.language;
  for (const [index, name] of [item.author, item.editor, item.translator].flatMap((names) => names ?? []).entries()) {
    const person = publication.people[index];
    // The digits in the mark would make citeproc treat a Chinese, Japanese or Korean name as a Western name, and
    // reorder or abbreviate it. A literal name is printed unchanged.
    if (person && isCjkName(person))
      Object.assign(name, { family: undefined, given: undefined, literal: fullName(person) });
    name[name.literal ? 'literal' : 'family'] += `${MARK.person}${index}${MARK.person}`;
  }
  // CSL has no "and others", so a placeholder is added as the last author. `withEtAl` replaces it in the output.
  if (publication.authors.hasOthers) item.author?.push({ literal: MARK.others });
  if (typeof authors !== 'number') {
    const role = item.author ? 'author' : 'editor';
    const wanted = publication.creators.names.map((name, index) => authors(index, name));
    const [kept, endsEarly] = withGaps(item[role] ?? [], wanted, { literal: '…' });
    item[role] = endsEarly ? [...kept, { literal: MARK.others }] : kept;
    // This item is formatted without the style's limit on names, so it needs a different hash in the cache.
    item.isChosen = true;
  } else if (publication.hasLongAuthorList) item.author?.splice(authors, item.author.length - authors - 1);
  // citeproc would read a report number with an unescaped hyphen as a range.
  if (typeof item.number === 'string') item.number = item.number.replaceAll('-', '\\-');
  return { publication, item: { ...item, id: contentHash(JSON.stringify(item)) }, formulas };
}

/** The placeholder for "and others", with the "and", "&" or "…" that the style put before it. */
const OTHERS = new RegExp(`(?:,? (?:&#38;|\\p{Ll}{1,3}|…))?,? ${MARK.others}((?:${MARK.close}|</\\w+>)*)(\\.?)`, 'u');

const withEtAl = (html: string, { words: { etAl } }: Language): string =>
  html.replace(
    OTHERS,
    (_, closing: string, period: string) => `, ${escapeHtml(etAl)}${closing}${etAl.endsWith('.') ? '' : period}`,
  );

/** Adds the suffix to the year of the first date only ("2020a"), because a style may print the date again later. */
function withYearSuffix(rich: Rich, suffix: string): Rich {
  let isDone = false;
  const lettered = (node: RichNode): RichNode =>
    typeof node === 'string' ? node.replace(/\d{4}/, `$&${suffix}`) : node;
  const walk = (node: RichNode): RichNode => {
    if (isDone || typeof node === 'string' || !('children' in node)) return node;
    isDone = isPart(node, 'date');
    return { ...node, children: node.children.map(isDone ? lettered : walk) };
  };
  return rich.map(walk);
}
