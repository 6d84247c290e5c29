import { groupBy } from '../../base/collections.js';
import { memoize, once } from '../../base/lazy.js';
import { fullName, type Name, type NameList, withEvenInitials } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import type { RawEntry } from '../../read/raw.js';
import { best } from '../guess.js';
import { NOTHING_PUBLISHED, type PublishedNames } from '../published-names.js';
import { Aliases, nameFromText, transcribed } from './aliases.js';
import { repairLists } from './broken-lists.js';
import { Evidence, SURE } from './evidence.js';
import { type Form, fits, keyOf, lastWordOf, spellsOutFirst, wordsOf } from './forms.js';
import { type Join, joinForms } from './join.js';
import { likenessOf } from './likeness.js';
import { translationsIn } from './scripts.js';

export interface Person {
  /** The folded words of the name. */
  id: string;
  /** The usual full spelling. */
  name: Name;
  spellings: readonly Name[];
  works: readonly Publication[];
}

interface PeopleSettings {
  /** People who are known to be different, such as the members of a lab. */
  named?: readonly string[];
  /** Whether to weigh the evidence. If not, a name is joined only to the one person whom it fits. */
  isTidied?: boolean;
  publishedNames?: PublishedNames;
}

interface Identities {
  joins: readonly Join[];
  byKey: Map<string, Person>;
  /** For each spelling that stands for several people, the person whom it means on each work. */
  byWork: Map<string, Map<RawEntry, Person>>;
}

/** Works out who is who among the authors and editors of a bibliography. */
export class People {
  private readonly aliases: Aliases;
  private readonly identities = once(() => this.identify());
  private readonly matchers = memoize((names: string) => this.newMatcher(names.split('\n').filter(Boolean)));
  private readonly unknownPerson = memoize(
    (name: Name): Person => ({ id: keyOf(name), name, spellings: [name], works: [] }),
  );

  /** The repaired author lists. The key is the raw entry, which a work shares with its tidied copies. */
  readonly repairedLists = once(
    (): ReadonlyMap<RawEntry, NameList> => repairLists(this.settings.isTidied ? this.publications : []),
  );

  constructor(
    private readonly publications: readonly Publication[],
    aliases: Readonly<Record<string, string | readonly string[]>> = {},
    private readonly settings: PeopleSettings = {},
  ) {
    this.aliases = new Aliases(aliases);
  }

  /** The work's authors or editors, repaired if the list was broken. */
  readonly namesOn = (work: Publication): readonly Name[] =>
    (this.repairedLists().get(work.entry) ?? work.creators).names;

  /**
   * The person whom a name means. If the spelling stands for several people and `work` is not given, this is any one of
   * them.
   */
  personOf(name: Name, work?: Publication): Person {
    const { byKey } = this.identities();
    return (
      this.placed(name, work) ??
      byKey.get(keyOf(name)) ??
      byKey.get(keyOf(this.aliases.resolved(name))) ??
      this.unknownPerson(name)
    );
  }

  all(): Person[] {
    return [...new Set(this.identities().byKey.values())].filter(({ spellings }) => spellings.length);
  }

  /** The joins that were made or are likely, except those that `aliases` asked for. */
  joins(): Join[] {
    return this.identities().joins.filter(({ name }) => !this.aliases.mainsOf(name).length);
  }

  /** Returns a test for whether a name could be one of these people, either on any work or on the given work. */
  matcher(wanted: readonly string[], work?: Publication): (name: Name) => boolean {
    const matches = this.matchers(wanted.join('\n'));
    return work && wanted.length ? (name) => matches(this.meant(name, work)) : matches;
  }

  /**
   * The person's full name if this spelling stands for several people and the work shows which one. Otherwise the name
   * itself.
   */
  meant(name: Name, work: Publication): Name {
    return (this.settings.isTidied && this.placed(name, work)?.name) || name;
  }

  private placed(name: Name, work: Publication | undefined): Person | undefined {
    const { byWork } = this.identities();
    return work && byWork.size ? byWork.get(keyOf(name))?.get(work.entry) : undefined;
  }

  private newMatcher(wanted: readonly string[]): (name: Name) => boolean {
    if (!wanted.length) return () => false;
    const { aliases, settings } = this;
    const mains = wanted.map((text) => aliases.resolved(nameFromText(text)));
    const targets = mains.flatMap((main) => [main, ...aliases.otherNamesOf(main)]);
    const isTarget = (name: Name): boolean =>
      targets.some((target) => fits(target, name) || fits(transcribed(target), transcribed(name)));
    const listed = new Set(aliases.mains.map(keyOf));
    const isListed = (name: Name): boolean => listed.has(settings.isTidied ? this.personOf(name).id : keyOf(name));
    return memoize((typed: Name) => {
      const name = aliases.resolved(typed);
      if (mains.some((main) => keyOf(main) === keyOf(name))) return true;
      const person = settings.isTidied ? this.personOf(name) : undefined;
      if (person && mains.some((main) => this.personOf(main) === person)) return true;
      // Two names that `aliases` lists apart are two people, however well they fit.
      if (isListed(name) && mains.every(isListed)) return false;
      return isTarget(name) || (person !== undefined && !fits(name, person.name) && isTarget(person.name));
    });
  }

  private identify(): Identities {
    const { aliases, publications, namesOn, settings } = this;
    const forms = this.forms();
    const evidence = new Evidence(publications, namesOn, forms, Boolean(settings.named?.length));
    const ownersOf = (name: Name): string[] => aliases.mainsOf(name).map((main) => keyOf(aliases.resolved(main)));
    const { clusters, joins } = joinForms(forms, settings.isTidied ? evidence : undefined, ownersOf);
    const identities: Identities = { joins, byKey: new Map(), byWork: new Map() };
    const placesOf = memoize((_: string) => new Map<RawEntry, Person>(), identities.byWork);
    const whole = new Map(forms.map((form) => [form.id, form]));
    for (const { forms: parts, works } of clusters) {
      const { id, name } = usualForm(parts, evidence, settings.publishedNames ?? NOTHING_PUBLISHED);
      const spellings = [...new Set(parts.flatMap((form) => form.spellings))];
      const person = { id, name: withEvenInitials(name), spellings, works };
      for (const form of parts) {
        const isSplit = form.works.length < (whole.get(form.id)?.works.length ?? 0);
        for (const key of [form.id, ...form.spellings.map(keyOf)]) {
          if (form.id === id || !identities.byKey.has(key)) identities.byKey.set(key, person);
          for (const work of isSplit ? form.works : []) placesOf(key).set(work.entry, person);
        }
      }
    }
    return identities;
  }

  private forms(): Form[] {
    const { aliases, publications, settings } = this;
    const works = groupBy(publications, this.namesOn);
    const members = (settings.named ?? []).map((text) => aliases.resolved(nameFromText(text)));
    const named = new Map([...members, ...aliases.mains].map((name) => [keyOf(name), name]));
    const byKey = groupBy(works.keys(), (name) => [keyOf(aliases.resolved(name))]);
    for (const key of named.keys()) if (!byKey.has(key)) byKey.set(key, []);
    const translations = translationsIn(settings.isTidied ? publications : []);
    return [...byKey].map(([id, spellings]) => {
      const own = named.get(id);
      // A spelling with its accents is more likely right than one without.
      const usual = best(spellings, (name) => [
        !name.isOrganisation,
        /[^\P{L}a-zA-Z]/u.test(fullName(name)),
        !/\p{Lu}{3}/u.test(fullName(name)),
        works.get(name)?.length ?? 0,
        settings.publishedNames?.hasHeading(fullName(withEvenInitials(name))) ?? false,
      ]);
      const lists = spellings.map((name) => works.get(name) ?? []);
      return {
        id,
        name: own ?? (usual as Name),
        spellings,
        otherNames: own ? aliases.otherNamesOf(own) : spellings.flatMap((name) => translations.get(name) ?? []),
        works: lists.length === 1 ? (lists[0] ?? []) : [...new Set(lists.flat())],
        isNamed: own !== undefined,
      };
    });
  }
}

/** Chooses the form that names the person's page: usually the most common form that has the given name in full. */
function usualForm(parts: readonly Form[], evidence: Evidence, published: PublishedNames): Form {
  if (parts.length === 1) return parts[0] as Form;
  const forms = [...groupBy(parts, ({ id }) => [id]).values()].map((same) => ({
    ...(same[0] as Form),
    count: same.reduce((sum, { works }) => sum + works.length, 0),
  }));
  // "U. Tellwick" shows which word of "Tellwick Ulf" is the family name.
  const families = groupBy(forms, ({ name }) => [lastWordOf(name)]);
  const commonest = best(forms, ({ id, name, count }) => [
    count + (families.get(lastWordOf(name))?.length ?? 0),
    spellsOutFirst(name),
    published.hasPage(id),
  ]) as Form;
  // Whether another form is this one without a doubled i or u, as in "Philiip", or without the letter of an
  // affiliation, as in "Tellwicka".
  const hasStrayLetter = (id: string): boolean =>
    forms.some((other) => other.id !== id && other.id === id.replace(/([iu])\1|[a-d]$/, '$1'));
  const isInFull = (name: Name): boolean =>
    lastWordOf(name) === lastWordOf(commonest.name) && (likenessOf(name, commonest.name)?.weight ?? 0) > SURE;
  // The given name may follow an initial, as in "C. Mara Quillon".
  const hasGivenName = (name: Name): boolean => spellsOutFirst(name) || / \p{Lu}\p{Ll}{2,}$/u.test(name.given);
  // In "Odo Fenmoor Brask", the middle word is another author's family name, so two names have probably run together.
  const isGarbled = (name: Name): boolean =>
    wordsOf(name)
      .slice(1, -1)
      .some((word) => word.length > 3 && evidence.isFamilyName(word) && !wordsOf(commonest.name).includes(word));
  return best(forms, ({ id, name, count, isNamed, works }) => [
    isNamed && spellsOutFirst(name),
    !hasStrayLetter(id) || count > 1,
    hasGivenName(name) && isInFull(name) && (count > 1 || !isGarbled(name)),
    isNamed,
    count,
    /\p{L}$/u.test(name.family),
    published.hasPage(id),
    wordsOf(name).length,
    // Without a snapshot, the spelling on the oldest work is the most likely to have been published.
    -Math.min(...works.map(({ date }) => date?.year ?? Infinity)),
    id.length,
  ]) as Form;
}
