import { wordSet } from '../../../core/base/collections.js';
import { ALIASES } from '../../../core/model/fields.js';
import type { Fields } from '../work.js';

/** Fields that say the same thing. An entry with a `journal` must not gain a `booktitle`. */
const RIVALS = [
  wordSet('journal booktitle howpublished school institution eventtitle'),
  wordSet('eprint archiveprefix arxiv'),
];

/** Which of the fields that a service offers may stand beside those that an entry has. `own` gives the value of one. */
export function gapTest(
  own: (name: string) => string | undefined,
  offered: (name: string) => string | undefined,
): (name: string) => boolean {
  // `publisher` is an alias of `school`, but an entry that has one may still gain a venue.
  const has = (name: string): boolean =>
    [name, ...(ALIASES.get(name) ?? [])].some((other) => own(other) && (other === name || other !== 'publisher'));
  // A month is taken only with its own year, or the result would be a date that nobody gave.
  const takesMonth = !own('date') && !own('month') && (own('year') ?? offered('year')) === offered('year');
  return (name) => {
    if (has(name)) return false;
    if (name === 'year') return !own('date');
    if (name === 'month' || name === 'day') return takesMonth;
    return ![...(RIVALS.find((group) => group.has(name)) ?? [])].some(has);
  };
}

/** The offered fields that fill a gap. */
export function gapsFilled(own: (name: string) => string | undefined, offered: Fields): Fields {
  const isGap = gapTest(own, (name) => offered[name]);
  return Object.fromEntries(Object.entries(offered).filter(([name]) => isGap(name)));
}
