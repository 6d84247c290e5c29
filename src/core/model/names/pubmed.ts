import { areSurelyInitials, spellOut } from './initials.js';
import { isOrganisation } from './organisations.js';

const FORM = /^((?:[^\s,]{2,40} ){1,4}?)(\p{Lu}(?:-?\p{Lu}){0,3})(?: (Jr|Sr|2nd|3rd|I[IV]I?))?$/u;

/** Text that cannot be a family name, as in "W3C Math WG" and "OASIS Search TC". */
const NO_FAMILY_NAME = /[.\d]|\p{Lu}{2}.*\p{Ll}/u;

function partsOf(name: string): RegExpExecArray | undefined {
  const match = name.length < 100 ? FORM.exec(name.replace(/(?<=\p{Lu}{2}|r)\.$/u, '')) : null;
  return match && !NO_FAMILY_NAME.test(match[1] ?? '') && !isOrganisation(name) ? match : undefined;
}

/** Whether a name has PubMed's form, "Smith JA". "Wei XU" has that form too, so one name alone proves nothing. */
export const mayBePubmedName = (name: string): boolean => partsOf(name) !== undefined;

/**
 * Whether at least `share` of the people have PubMed's form, and the capitals of at least one are certainly initials.
 */
export function isPubmedList(names: readonly string[], share = 0.5): boolean {
  const found = names.flatMap((name) => partsOf(name)?.[2] ?? []);
  // A single name that is all in capitals, such as "NASA JPL", is not a person.
  if (found.length === 1 && !/\p{Ll}/u.test(names.find(mayBePubmedName) ?? '')) return false;
  return found.some(areSurelyInitials) && found.length >= share * names.filter((name) => !isOrganisation(name)).length;
}

/** Converts a name from PubMed's form to BibTeX's: "Smith JA" gives "Smith, J. A.". */
export function fromPubmed(name: string): string {
  const [, family, letters = '', suffix] = partsOf(name) ?? [];
  return family ? `${family.trim()}, ${suffix ? `${suffix}, ` : ''}${spellOut(letters)}` : name;
}
