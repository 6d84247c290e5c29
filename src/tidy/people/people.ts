import { groupBy } from '../../base/collections.js';
import { memoize, once } from '../../base/lazy.js';
import { fullName, type Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { Aliases, nameFromText, transcribed } from './aliases.js';
import { type Form, type Forms, fits, joinForms, keyOf, outlineOf, spellsOutFirst, usualForm } from './forms.js';
import { findSlips } from './slips.js';

export interface Person {
  /** The folded words of the name. */
  id: string;
  /** The fullest spelling. */
  name: Name;
  spellings: readonly Name[];
  /** The spellings that are taken for slips. */
  slips: readonly Name[];
}

interface Settings {
  /** People who are known to be different, such as the members of a lab. */
  named?: readonly string[];
  mendsSlips?: boolean;
}

/** Works out who is who among the authors and editors of a bibliography. */
export class People {
  private readonly aliases: Aliases;
  private readonly byKey = once(() => this.cluster());
  private readonly matchers = memoize((names: string) => this.newMatcher(names.split('\n').filter(Boolean)));

  readonly personOf = memoize((name: Name): Person => {
    const id = keyOf(name);
    return (
      this.byKey().get(id) ??
      this.byKey().get(keyOf(this.aliases.resolved(name))) ?? { id, name, spellings: [name], slips: [] }
    );
  });

  constructor(
    private readonly publications: readonly Publication[],
    aliases: Readonly<Record<string, string | readonly string[]>> = {},
    private readonly settings: Settings = {},
  ) {
    this.aliases = new Aliases(aliases);
  }

  all(): Person[] {
    return [...new Set(this.byKey().values())].filter(({ spellings }) => spellings.length);
  }

  /** Whether `aliases` lists this spelling. */
  isListed(name: Name): boolean {
    return this.aliases.resolved(name) !== name;
  }

  /** A test for the names that could be one of these people. */
  matcher(wanted: readonly string[]): (name: Name) => boolean {
    return this.matchers(wanted.join('\n'));
  }

  private newMatcher(wanted: readonly string[]): (name: Name) => boolean {
    if (!wanted.length) return () => false;
    const { aliases, settings } = this;
    const targets = wanted.map((text) => aliases.resolved(nameFromText(text)));
    const isTarget = (name: Name): boolean =>
      targets.some((target) => fits(target, name) || fits(transcribed(target), transcribed(name)));
    return memoize((typed: Name) => {
      const name = aliases.resolved(typed);
      if (isTarget(name) || (name === typed && aliases.fitting(name).some(({ main }) => isTarget(main)))) return true;
      const person = settings.mendsSlips ? this.personOf(typed) : undefined;
      return person?.slips.includes(typed) === true && isTarget(person.name);
    });
  }

  /** Each person, under the key of each spelling. */
  private cluster(): Map<string, Person> {
    const works = groupBy(this.publications, ({ creators }) => creators.names);
    const named = [
      ...this.aliases.mains,
      ...(this.settings.named ?? []).map((text) => this.aliases.resolved(nameFromText(text))),
    ];
    const meant = this.byAliases([...works.keys()]);
    let people = joinForms(formsOf(works, meant, named));
    const slips = this.settings.mendsSlips ? findSlips(people) : [];
    const mended = new Map(
      slips.flatMap(({ wrong, right }) =>
        wrong.flatMap(({ spellings }) => spellings.map((name) => [name, right[0].name] as const)),
      ),
    );
    // Again, since a slip may have been all that kept an initial from fitting just one person.
    if (slips.length) people = joinForms(formsOf(works, new Map([...meant, ...mended]), named));
    const byKey = new Map<string, Person>();
    for (const forms of people) {
      const person = personFrom(this.settings.mendsSlips ? usualForm(forms) : forms[0], forms, mended);
      for (const key of [...forms.map(({ id }) => id), ...person.spellings.map(keyOf)]) byKey.set(key, person);
    }
    return byKey;
  }

  /** The main name for each spelling that the aliases cover. A former name's initial must fit nobody else. */
  private byAliases(names: readonly Name[]): Map<Name, Name> {
    if (!this.aliases.mains.length) return new Map();
    const similar = groupBy(names, (name) => [outlineOf(name)]);
    const mainOf = (name: Name): Name => {
      const listed = this.aliases.resolved(name);
      const [former, ...more] = listed === name ? this.aliases.fitting(name) : [];
      if (!former || more.some(({ main }) => main !== former.main)) return listed;
      const isRival = (other: Name): boolean =>
        spellsOutFirst(other) && fits(other, name) && !this.aliases.fitting(other).length;
      return similar.get(outlineOf(name))?.some(isRival) ? name : former.main;
    };
    return new Map(names.map((name) => [name, mainOf(name)] as const).filter(([name, main]) => main !== name));
  }
}

/** A spelling with its accents is more likely right than one without. */
const accentCount = (name: Name): number => fullName(name).match(/[^ -~]/g)?.length ?? 0;

/** `meant` gives the name that a spelling stands for, where that is another. */
function formsOf(
  works: ReadonlyMap<Name, readonly Publication[]>,
  meant: ReadonlyMap<Name, Name>,
  named: readonly Name[],
): Form[] {
  const namedByKey = new Map(named.map((name) => [keyOf(name), name]));
  const byKey = groupBy(works.keys(), (name) => [keyOf(meant.get(name) ?? name)]);
  for (const key of namedByKey.keys()) if (!byKey.has(key)) byKey.set(key, []);
  const score = (name: Name): number =>
    meant.has(name) ? -1 : accentCount(name) * 1e6 + (works.get(name)?.length ?? 0);
  return [...byKey].map(([id, spellings]) => {
    const usual = (): Name => spellings.reduce((a, b) => (score(b) > score(a) ? b : a));
    return {
      id,
      name: namedByKey.get(id) ?? meant.get(usual()) ?? usual(),
      spellings,
      works:
        (spellings.length === 1 && works.get(spellings[0] as Name)) ||
        spellings.flatMap((name) => works.get(name) ?? []),
      isNamed: namedByKey.has(id),
    };
  });
}

function personFrom({ id, name }: Form, forms: Forms, mended: ReadonlyMap<Name, Name>): Person {
  const spellings = forms.flatMap((form) => form.spellings);
  return { id, name, spellings, slips: spellings.filter((spelling) => mended.has(spelling)) };
}
