import { dirname, extname, resolve, sep } from 'node:path';
import { table } from '../../core/base/collections.js';
import { type Diagnostic, type Report, warning } from '../../core/base/diagnostic.js';
import { nearest } from '../../core/base/nearest.js';
import { asWords } from '../../core/options/parse.js';
import type { ReadFile } from '../../core/read/read.js';
import { cslNameWhere } from '../../core/vocabulary/csl-styles.js';
import { badArgument, placeOfSlot } from './slot-options.js';
import type { Slot } from './slots.js';

const LISTS = 'bibliography references bibliography_count bibtex';
const CITATIONS = 'cite nocite quote';

/** Each flag of jekyll-scholar: its short form, and the tags in which it does something here. */
const FLAGS = table<{ short?: string; tags: string; isSwitch?: boolean }>({
  file: { short: 'f', tags: `${LISTS} ${CITATIONS} reference cite_details` },
  style: { short: 's', tags: `${LISTS} ${CITATIONS} reference` },
  prefix: { short: 'p', tags: `${LISTS} ${CITATIONS}` },
  query: { short: 'q', tags: LISTS },
  max: { short: 'm', tags: LISTS },
  offset: { short: 'o', tags: LISTS },
  group_by: { short: 'g', tags: LISTS },
  group_order: { short: 'G', tags: LISTS },
  type_order: { short: 'O', tags: LISTS },
  sort_by: { tags: LISTS },
  order: { tags: LISTS },
  cited: { short: 'c', tags: LISTS, isSwitch: true },
  cited_in_order: { short: 'C', tags: LISTS, isSwitch: true },
  clear: { tags: LISTS, isSwitch: true },
  remove_duplicates: { short: 'r', tags: LISTS, isSwitch: true },
  suppress_author: { short: 'A', tags: CITATIONS, isSwitch: true },
  locator: { short: 'l', tags: CITATIONS },
  label: { short: 'L', tags: CITATIONS },
  text: { short: 't', tags: 'cite_details' },
  template: { short: 'T', tags: '' },
  bibliography_list_tag: { short: 'h', tags: '' },
});

/** `-g` and `--group-by` give `group_by`. */
export const flagName = (typed: string): string =>
  [...FLAGS].find(([, { short }]) => `-${short}` === typed)?.[0] ?? typed.slice(2).replaceAll('-', '_');

/** Translates the value of `--style`: `harvard1` gives `harvard`, and a path such as `styles/mud` gives `styles/mud.csl`. */
function styleNamed(typed: string | undefined): string | undefined {
  // bibsite has only the current edition of APA.
  const wanted = typed === 'apa-6th-edition' ? 'apa' : typed;
  return cslNameWhere((id) => id === wanted) ?? typed?.replace(/\/[^/.]+$/, '$&.csl');
}

/** The values of each flag, by its long name. */
type FlagValues = ReadonlyMap<string, readonly string[]>;

/** Translates jekyll-scholar's flags into our own arguments: `--max 5` becomes `limit=5`. */
export function withoutFlags(slot: Slot, files: readonly ReadFile[], report: Report): Slot {
  if (!slot.flags.length) return slot;
  const values = readFlags(slot, report);
  const last = (name: string): string | undefined => values.get(name)?.at(-1);
  const number = (name: string): unknown => (/^\d+$/.test(last(name) ?? '') ? Number(last(name)) : last(name));
  const isCitedOnly = values.has('cited') || values.has('cited_in_order');
  const kind = slot.kind === 'bibliography' && isCitedOnly ? 'references' : slot.kind;
  const prefix = last('prefix');
  const named = {
    sources: values.get('file')?.map((name) => sourceNamed(name, files)),
    style: styleNamed(last('style')),
    query: last('query'),
    limit: number('max'),
    offset: number('offset'),
    text: last('text'),
    author: values.has('suppress_author') ? false : undefined,
    locators: values.get('locator')?.map((place, at) => ({ place, label: values.get('label')?.[at] ?? 'page' })),
    order: kind === 'references' && values.has('cited_in_order') ? 'citation' : undefined,
    idPrefix: slot.kind === 'bibliography' ? prefix?.replace(/[^\w-]/g, '-').replace(/^(?![a-z])/i, 'bib-') : undefined,
    ...arrangement(slot, values, report),
  };
  const uniqueBy = values.has('remove_duplicates') ? asWords(last('remove_duplicates') || 'year,title') : undefined;
  return {
    ...slot,
    kind,
    named: { ...slot.named, ...Object.fromEntries(Object.entries(named).filter(([, value]) => value !== undefined)) },
    scholar: { prefix, isCitedOnly, uniqueBy, clears: values.has('clear') },
  };
}

function readFlags(slot: Slot, report: Report): FlagValues {
  const values = new Map<string, string[]>();
  for (const [typed, value] of slot.flags) {
    const name = flagName(typed);
    const { tags, isSwitch } =
      FLAGS.get(name) ?? badArgument(slot, `${typed} is not a flag`, `did you mean --${nearest(name, FLAGS.keys())}?`);
    if (!value && !isSwitch) badArgument(slot, `${typed} needs a value`);
    if (value && isSwitch && name !== 'remove_duplicates')
      badArgument(slot, `${typed} takes no value`, `put ${value} before the flags`);
    const unset = /\{\{\s*([\w.-]+)\s*\}\}/.exec(value)?.[1];
    // A flag whose value is one of jekyll-scholar's settings is skipped, so that the site's own option applies.
    if (unset?.startsWith('site.scholar.')) continue;
    if (unset) report(ignored(slot, typed, `set the variable ${unset}`));
    else if (tags.split(' ').includes(slot.kind)) values.set(name, [...(values.get(name) ?? []), value]);
    else report(ignored(slot, typed, tags ? 'remove it' : 'to change the HTML of a list, use the templates option'));
  }
  return values;
}

const ignored = (slot: Slot, flag: string, fix: string): Diagnostic =>
  warning('ignored-flag', placeOfSlot(slot), `in {% ${slot.kind} %}, ${flag} has no effect`, fix);

/** jekyll-scholar pairs each sort key with an order. If there are fewer orders than keys, the last order is repeated. */
export const isDescending = (orders: readonly string[], at: number): boolean =>
  /^(?:desc|reverse)/i.test(orders[at] ?? orders.at(-1) ?? '');

/** The options for grouping and sorting. */
function arrangement(slot: Slot, values: FlagValues, report: Report): Record<string, unknown> {
  const types = asWords(values.get('type_order'));
  // A page that asks for one year at a time writes the headings itself.
  const isOneYear = /^[^|]*\byear\s*=[^|]*$/.test(values.get('query')?.at(-1) ?? '');
  const groupBy = values.get('group_by')?.at(-1) ?? (types.length ? 'type' : isOneYear ? 'none' : undefined);
  const sort = asWords(values.get('sort_by')).map(
    (key, at) => (isDescending(asWords(values.get('order')), at) ? '-' : '') + key,
  );
  const orders = asWords(values.get('group_order'));
  for (const [at, by] of orders.length ? asWords(groupBy ?? 'year').entries() : []) {
    if (by === 'year') sort.unshift(`${isDescending(orders, at) ? '-' : ''}${sort.length ? 'year' : 'date'}`);
    else if (isDescending(orders, at) && by !== 'none')
      report(ignored(slot, `a descending order of ${by}`, 'only years can be reversed'));
  }
  const sections = types.length ? [...types.map((type) => ({ types: type })), {}] : undefined;
  return { groupBy, sort: sort.length ? sort : undefined, sections };
}

/** Finds the file that `--file papers` means. jekyll-scholar has one folder of sources, and the `.bib` is optional. */
function sourceNamed(name: string, files: readonly ReadFile[]): string {
  const paths = files.flatMap(({ source: { origin } }) => (origin?.kind === 'file' ? origin.id : []));
  const file = extname(name) ? name : `${name}.bib`;
  const known = paths.find((path) => path.replaceAll(sep, '/').endsWith(`/${file}`));
  return known ?? (paths[0] ? resolve(dirname(paths[0]), file) : `_bibliography/${file}`);
}
