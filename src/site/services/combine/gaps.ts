import { wordSet } from '../../../core/base/collections.js';
import { ALIASES } from '../../../core/model/fields.js';
import type { Fields } from '../work.js';

/**
 * Groups of fields that are alternatives to each other. For example, an entry with a `journal` must not gain a
 * `booktitle`.
 */
const ALTERNATIVE_FIELDS = [
  wordSet('journal booktitle howpublished school institution eventtitle'),
  wordSet('eprint archiveprefix arxiv'),
];

/**
 * Returns a test for whether a field from a service fills a gap in an entry. `own` gives the value of a field in the
 * entry, and `offered` gives the value from the service.
 */
export function gapTest(
  own: (name: string) => string | undefined,
  offered: (name: string) => string | undefined,
): (name: string) => boolean {
  // `publisher` is an alias of `school`, but an entry with a `publisher` may still gain a venue.
  const has = (name: string): boolean =>
    [name, ...(ALIASES.get(name) ?? [])].some((other) => own(other) && (other === name || other !== 'publisher'));
  // The month is used only if the years agree. Otherwise the result would be a date that neither source gave.
  const takesMonth = !own('date') && !own('month') && (own('year') ?? offered('year')) === offered('year');
  return (name) => {
    if (has(name)) return false;
    if (name === 'year') return !own('date');
    if (name === 'month' || name === 'day') return takesMonth;
    return ![...(ALTERNATIVE_FIELDS.find((group) => group.has(name)) ?? [])].some(has);
  };
}

/** The offered fields that fill a gap. */
export function gapsFilled(own: (name: string) => string | undefined, offered: Fields): Fields {
  const isGap = gapTest(own, (name) => offered[name]);
  return Object.fromEntries(Object.entries(offered).filter(([name]) => isGap(name)));
}
