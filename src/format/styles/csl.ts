import { contentHash } from '../../base/hash.js';
import type { Publication } from '../../model/publication.js';
import { escapeHtml } from '../../text/escape.js';
import { type Formula, part, type Rich, type RichNode } from '../../text/rich.js';
import { toCslMarkup } from '../../text/to-csl.js';
import type { Language } from '../../words/language.js';
import { type CslItem, type CslName, toCslItem } from '../export/csl-json.js';
import { type CslDefinition, MARK, runCsl } from './csl-engine.js';
import { readCslOutput } from './csl-output.js';
import type { Style } from './style.js';

/** The processor's output by a hash of its input. It takes about 3 ms an entry, so the edge keeps this on disk. */
interface CslCache {
  get(hash: string): string | undefined;
  set(hash: string, html: string): unknown;
}

export function cslStyle(definition: CslDefinition, language: Language, cache: CslCache): Style {
  const references = new Map<Publication, Rich>();
  const isNumeric = definition.xml.includes('citation-format="numeric"');
  // The style never prints more names than this, so citeproc, which is slow, need not see the rest.
  const mostAuthors = Number(/<bibliography[^>]*et-al-min="(\d+)"/.exec(definition.xml)?.[1] ?? Infinity) + 1;

  const prepare = (publications: readonly Publication[]): void => {
    const jobs = publications
      .filter((publication) => !references.has(publication))
      .map((publication) => toJob(publication, language, mostAuthors));
    const missing = new Map(
      jobs.filter(({ item }) => cache.get(item.id) === undefined).map(({ item }) => [item.id, item]),
    );
    const results = missing.size ? runCsl(definition, [...missing.values()]) : undefined;
    for (const id of missing.keys()) cache.set(id, results?.get(id) ?? '');
    for (const { publication, item, formulas } of jobs) {
      const rich = readCslOutput(withEtAl(cache.get(item.id) ?? '', language), publication, formulas);
      references.set(publication, rich.length ? rich : part('title', publication.heading));
    }
  };

  return {
    defaults: { labels: isNumeric ? 'number' : 'none' },
    isAuthorYear: definition.xml.includes('citation-format="author-date"'),
    prepare,
    format(publication, { yearSuffix }) {
      if (!references.has(publication)) prepare([publication]);
      const rich = references.get(publication) ?? [];
      const addSuffix = (node: RichNode): RichNode =>
        typeof node === 'string' ? node.replace(/\d{4}/, `$&${yearSuffix}`) : node;
      return [yearSuffix ? changeFirst(rich, 'date', (date) => date.map(addSuffix)) : rich];
    },
  };
}

function toJob(
  publication: Publication,
  language: Language,
  mostAuthors: number,
): { publication: Publication; item: CslItem; formulas: Formula[] } {
  const formulas: Formula[] = [];
  const standIn = (formula: Formula): string => `${MARK.formula}${formulas.push(formula) - 1}${MARK.formula}`;
  const {
    abstract: _abstract,
    note: _note,
    ...item
  } = toCslItem(publication, language, (rich) => toCslMarkup(rich, standIn));
  [...(item.author ?? []), ...(item.editor ?? []), ...((item.translator as CslName[]) ?? [])].forEach(
    (name: CslName, index) => {
      name[name.literal ? 'literal' : 'family'] += `${MARK.person}${index}${MARK.person}`;
    },
  );
  if (publication.hasLongAuthorList) item.author?.splice(mostAuthors, item.author.length - mostAuthors - 1);
  // CSL has no "and others", so a stand-in goes last, where the style would put its "and".
  if (publication.authors.hasOthers) item.author?.push({ literal: MARK.others });
  // An unescaped hyphen would make a report's number a range.
  if (typeof item.number === 'string') item.number = item.number.replaceAll('-', '\\-');
  return { publication, item: { ...item, id: contentHash(JSON.stringify(item)) }, formulas };
}

const OTHERS = new RegExp(`(?:,? (?:&#38;|\\p{Ll}{1,3}|…))?,? ${MARK.others}((?:${MARK.close}|</\\w+>)*)(\\.?)`, 'u');

const withEtAl = (html: string, { words: { etAl } }: Language): string =>
  html.replace(
    OTHERS,
    (_, closing: string, period: string) => `, ${escapeHtml(etAl)}${closing}${etAl.endsWith('.') ? '' : period}`,
  );

function changeFirst(rich: Rich, name: string, change: (children: Rich) => Rich): Rich {
  let isDone = false;
  const walk = (nodes: Rich): Rich =>
    nodes.map((node) => {
      if (isDone || typeof node === 'string' || !('children' in node)) return node;
      isDone = node.kind === 'part' && node.name === name;
      return { ...node, children: isDone ? change(node.children) : walk(node.children) };
    });
  return walk(rich);
}
