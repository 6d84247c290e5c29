import { wordSet } from '../../base/collections.js';
import { ALIASES } from '../fields.js';

/** One field of a group makes the others needless, and often wrong. */
const RIVALS = [
  wordSet('journal booktitle howpublished school institution eventtitle'),
  wordSet('eprint archiveprefix arxiv'),
];

/** Which of the fields that a service offers may stand beside those that an entry has. `own` gives the value of one. */
export function gapTest(
  own: (name: string) => string | undefined,
  offered: (name: string) => string | undefined,
): (name: string) => boolean {
  // A publisher is only a last resort for a school, and does not rule out a venue.
  const has = (name: string): boolean =>
    [name, ...(ALIASES.get(name) ?? [])].some((other) => own(other) && (other === name || other !== 'publisher'));
  // Parts of two dates would make a third.
  const takesMonth = !own('date') && !own('month') && (own('year') ?? offered('year')) === offered('year');
  return (name) => {
    if (has(name)) return false;
    if (name === 'year') return !own('date');
    if (name === 'month' || name === 'day') return takesMonth;
    return ![...(RIVALS.find((group) => group.has(name)) ?? [])].some(has);
  };
}

type Values = Readonly<Record<string, string>>;

/** The offered fields that fill a gap. */
export function gapsFilled(own: (name: string) => string | undefined, offered: Values): Values {
  const isGap = gapTest(own, (name) => offered[name]);
  return Object.fromEntries(Object.entries(offered).filter(([name]) => isGap(name)));
}
