import { compareText, groupBy } from '../base/collections.js';
import { memoize, once } from '../base/lazy.js';
import { fullName, type Name } from '../model/names/name.js';
import { parseName } from '../model/names/name-parser.js';
import { couldBeSame, signatureKey, signatureOf } from '../model/names/signature.js';
import type { Publication } from '../model/publication.js';
import { TexDecoder } from '../text/tex/decoder.js';

export interface Person {
  /** The folded words of the name. */
  id: string;
  /** The fullest spelling. */
  name: Name;
  spellings: readonly Name[];
}

/** A name as the user types it in an option. */
export const nameFromText = memoize((text: string): Name => parseName(text.trim(), new TexDecoder()));

/** The id that a spelling has by itself. */
export const keyOf = (name: Name): string => signatureKey(signatureOf(name));

/** Works out who is who among the authors and editors of a bibliography. */
export class People {
  private readonly aliases = new Map<string, Name>();
  private readonly byName = once(() => this.cluster());
  private readonly matchers = memoize((names: string) => this.newMatcher(names.split('\n').filter(Boolean)));

  constructor(
    private readonly publications: readonly Publication[],
    aliases: Readonly<Record<string, string | readonly string[]>> = {},
  ) {
    for (const [main, others] of Object.entries(aliases)) {
      for (const spelling of [main, others].flat()) this.aliases.set(keyOf(nameFromText(spelling)), nameFromText(main));
    }
  }

  personOf(name: Name): Person {
    return this.byName().get(name) ?? { id: keyOf(name), name, spellings: [name] };
  }

  all(): Person[] {
    return [...new Set(this.byName().values())];
  }

  /** A test for the names that could be one of these people. */
  matcher(wanted: readonly string[]): (name: Name) => boolean {
    return this.matchers(wanted.join('\n'));
  }

  private newMatcher(wanted: readonly string[]): (name: Name) => boolean {
    const signatures = wanted.map((text) => signatureOf(this.resolved(nameFromText(text))));
    if (!signatures.length) return () => false;
    return memoize((name: Name) => signatures.some((one) => couldBeSame(one, signatureOf(this.resolved(name)))));
  }

  private resolved(name: Name): Name {
    return (this.aliases.size && this.aliases.get(keyOf(name))) || name;
  }

  private cluster(): Map<Name, Person> {
    const works = groupBy(this.publications, ({ creators }) => creators.names);
    const forms = [...groupBy(works.keys(), (name) => [keyOf(this.resolved(name))])].map(([id, spellings]): Form => {
      const score = (name: Name): number => accentCount(name) * 1e6 + (works.get(name)?.length ?? 0);
      const best = spellings.reduce((a, b) => (score(b) > score(a) ? b : a));
      return {
        id,
        name: this.resolved(best),
        spellings,
        works: new Set(spellings.flatMap((name) => works.get(name) ?? [])),
      };
    });
    const byName = new Map<Name, Person>();
    const outline = ({ name }: Form): string[] => {
      const { words } = signatureOf(name);
      return [`${words[0]?.text[0]} ${words.at(-1)?.text}`];
    };
    for (const similar of groupBy(forms, outline).values()) {
      for (const [head, ...rest] of mergeUnambiguous(similar)) {
        const spellings = [head, ...rest].flatMap((form) => form.spellings);
        const person = { id: head.id, name: head.name, spellings };
        for (const name of spellings) byName.set(name, person);
      }
    }
    return byName;
  }
}

interface Form extends Person {
  works: ReadonlySet<Publication>;
}

/** A spelling with its accents is more likely right than one without. */
const accentCount = (name: Name): number => fullName(name).match(/[^ -~]/g)?.length ?? 0;

const MAX_COMPARED = 300;

/** From the fullest form down, a form joins a person if it fits exactly one, and is not their co-author. */
function mergeUnambiguous(forms: Form[]): [Form, ...Form[]][] {
  if (forms.length > MAX_COMPARED) return forms.map((form) => [form]);
  const people: [Form, ...Form[]][] = [];
  const fits = (form: Form, other: Form): boolean => couldBeSame(signatureOf(form.name), signatureOf(other.name));
  const spellsOutFirst = ({ id }: Form): number => Number(id[1] !== ' ');
  forms.sort((a, b) => spellsOutFirst(b) - spellsOutFirst(a) || b.id.length - a.id.length || compareText(a.id, b.id));
  for (const form of forms) {
    const [match, second] = people.filter((person) => person.every((other) => fits(form, other)));
    const isCoauthor = match?.some((other) => [...form.works].some((work) => other.works.has(work)));
    if (match && !second && !isCoauthor) match.push(form);
    else people.push([form]);
  }
  return people;
}
