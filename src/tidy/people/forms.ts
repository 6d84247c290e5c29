import { compareText, groupBy } from '../../base/collections.js';
import type { Name } from '../../model/names/name.js';
import { couldBeSame, signatureKey, signatureOf } from '../../model/names/signature.js';
import type { Publication } from '../../model/publication.js';

/** The spellings that differ only in accents, case and dots. */
export interface Form {
  id: string;
  name: Name;
  spellings: readonly Name[];
  /** A work can be here twice. */
  works: readonly Publication[];
  /** The user has named this person, who is then no slip, and not another who is named. */
  isNamed: boolean;
}

/** The forms of one person, the fullest first. */
export type Forms = [Form, ...Form[]];

const MAX_COMPARED = 300;
const RARE_BESIDE = 10;

/** The id that a spelling has by itself. */
export const keyOf = (name: Name): string => signatureKey(signatureOf(name));

/** The first initial and the last word, which all forms of a person share. */
export function outlineOf(name: Name): string {
  const { words } = signatureOf(name);
  return `${words[0]?.text[0]} ${words.at(-1)?.text}`;
}

export const spellsOutFirst = (name: Name): boolean => (signatureOf(name).words[0]?.text.length ?? 0) > 1;

export const fits = (a: Name, b: Name): boolean => couldBeSame(signatureOf(a), signatureOf(b));

export function areCoauthors(a: readonly Form[], b: readonly Form[]): boolean {
  const works = new Set(a.flatMap((form) => form.works));
  return b.some((form) => form.works.some((work) => works.has(work)));
}

/** From the fullest form down, a form joins a person if it fits exactly one, and is not their co-author. */
export function joinForms(forms: readonly Form[]): Forms[] {
  return [...groupBy(forms, ({ name }) => [outlineOf(name)]).values()].flatMap((similar) => {
    if (similar.length === 1 || similar.length > MAX_COMPARED) return similar.map((form): Forms => [form]);
    const people: Forms[] = [];
    const isFull = ({ name }: Form): number => Number(spellsOutFirst(name));
    similar.sort((a, b) => isFull(b) - isFull(a) || b.id.length - a.id.length || compareText(a.id, b.id));
    for (const form of similar) {
      const [match, second] = people.filter((person) =>
        person.every((other) => fits(form.name, other.name) && !(form.isNamed && other.isNamed)),
      );
      if (match && !second && !areCoauthors([form], match)) match.push(form);
      else people.push([form]);
    }
    return people;
  });
}

/** The fullest form, unless it is so rare beside another that it is likely a fault, such as a doubled word. */
export function usualForm(forms: Forms): Form {
  if (forms.length === 1) return forms[0];
  const spelledOut = forms.filter(({ name }) => spellsOutFirst(name));
  const most = Math.max(...spelledOut.map(({ works }) => works.length));
  return spelledOut.find(({ works, isNamed }) => isNamed || works.length * RARE_BESIDE > most) ?? forms[0];
}
