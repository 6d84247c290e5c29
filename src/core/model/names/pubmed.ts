import { areSurelyInitials, spellOut } from './initials.js';
import { isOrganisation } from './organisations.js';

const FORM = /^((?:[^\s,]{2,40} ){1,4}?)(\p{Lu}(?:-?\p{Lu}){0,3})(?: (Jr|Sr|2nd|3rd|I[IV]I?))?$/u;

/** As in "W3C Math WG" and "OASIS Search TC". */
const NO_FAMILY_NAME = /[.\d]|\p{Lu}{2}.*\p{Ll}/u;

function partsOf(name: string): RegExpExecArray | undefined {
  const match = name.length < 100 ? FORM.exec(name.replace(/(?<=\p{Lu}{2}|r)\.$/u, '')) : null;
  return match && !NO_FAMILY_NAME.test(match[1] ?? '') && !isOrganisation(name) ? match : undefined;
}

/** Whether a name has the form of PubMed's "Smith JA". It could also be "Wei XU". */
export const mayBePubmedName = (name: string): boolean => partsOf(name) !== undefined;

/** Whether that share of the people has the form, and one set of letters is no word. */
export function isPubmedList(names: readonly string[], share = 0.5): boolean {
  const found = names.flatMap((name) => partsOf(name)?.[2] ?? []);
  // As in "NASA JPL".
  if (found.length === 1 && !/\p{Ll}/u.test(names.find(mayBePubmedName) ?? '')) return false;
  return found.some(areSurelyInitials) && found.length >= share * names.filter((name) => !isOrganisation(name)).length;
}

export function fromPubmed(name: string): string {
  const [, family, letters = '', suffix] = partsOf(name) ?? [];
  return family ? `${family.trim()}, ${suffix ? `${suffix}, ` : ''}${spellOut(letters)}` : name;
}
