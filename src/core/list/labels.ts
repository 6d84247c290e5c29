import { groupBy } from '../base/collections.js';
import type { Publication } from '../model/publication.js';
import { foldWords } from '../text/fold.js';
import { alphaLabels, letterSuffix, shortAlphaLabels } from './alphabetic-labels.js';
import type { List } from './arrange.js';
import { fieldText } from './field-values.js';

export const areNumbers = (labels = ''): boolean => labels.startsWith('number');
export const isNumbered = ({ options }: List): boolean => areNumbers(options.labels);

/**
 * Sets the labels of all lists on one page. A list with `numbering: through` continues the numbers of the previous
 * list.
 */
export function labelLists(lists: readonly List[]): void {
  const chains: List[][] = [];
  for (const list of lists.filter(isNumbered)) {
    const last = chains.at(-1);
    if (last && list.options.numbering === 'through') last.push(list);
    else chains.push([list]);
  }
  for (const chain of chains) {
    const total = chain.reduce((sum, list) => sum + list.publications.length, 0);
    let before = 0;
    for (const list of chain) {
      const numberAt = (index: number): number =>
        list.options.labels === 'number' ? before + index + 1 : total - before - index;
      setLabels(list, new Map(list.publications.map((publication, index) => [publication, String(numberAt(index))])));
      before += list.publications.length;
    }
  }
  for (const list of lists)
    if (!isNumbered(list) && (list.options.labels ?? 'none') !== 'none') setLabels(list, textLabels(list));
}

function setLabels({ rows, options }: List, labels: ReadonlyMap<Publication, string>): void {
  for (const row of rows) {
    const label = labels.get(row.publication);
    if (label) row.label = (options.labelPrefix ?? '') + label;
  }
}

function textLabels({ options: { labels = '' }, publications }: List): Map<Publication, string> {
  if (labels === 'alpha') return alphaLabels(publications);
  if (labels === 'short-alpha') return shortAlphaLabels(publications);
  const field = labels.replace(/^field:/, '').toLowerCase();
  return new Map(publications.map((publication) => [publication, fieldText(publication, field)]));
}

/** The letters in "2020a" and "2020b", for works with the same authors and year. */
export function yearSuffixes(publications: readonly Publication[]): Map<Publication, string> {
  const citedAs = ({ creators: { names, hasOthers }, date }: Publication): string[] => {
    const isShortened = hasOthers || names.length > 2;
    const families = names.slice(0, isShortened ? 1 : 2).map((name) => foldWords(name.family));
    return names.length && date ? [`${families} ${isShortened} ${date.year}`] : [];
  };
  const clashes = [...groupBy(publications, citedAs).values()].filter((clash) => clash.length > 1);
  return new Map(
    clashes.flatMap((clash) => clash.map((publication, index) => [publication, letterSuffix(index)] as const)),
  );
}
