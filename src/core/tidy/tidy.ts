import type { Diagnostic, Report } from '../base/diagnostic.js';
import { memoize } from '../base/lazy.js';
import type { Library } from '../model/library.js';
import { type IsPending, type Publication, ShownEntry } from '../model/publication.js';
import { asList } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import { duplicateAdvice } from './duplicates.js';
import type { Guess } from './guess.js';
import { languageAdvice } from './language.js';
import { guessOwner } from './owner.js';
import type { People } from './people/people.js';
import { guessedPeople, spellingAdvice } from './people/questions.js';
import type { PublishedNames } from './published-names.js';
import type { Side } from './question.js';
import { findResidue } from './residue/residue.js';
import { withCreators, withoutResidue, withoutStatus, withVenue } from './shown.js';
import { settleStatuses } from './statuses.js';
import { findVenues, typedVenue } from './venues/venues.js';
import { readManualMerges } from './versions/manual-merges.js';
import { findVersions, type Versions } from './versions/versions.js';
import { guessVolumes, parentsAmong } from './volumes.js';

type GuessKind = keyof Exclude<Options['tidy'], boolean | undefined>;
type IsOn = (kind: GuessKind) => boolean;

/**
 * Returns a test for whether a kind of guess is switched on. `byDefault` applies where the `tidy` option says nothing.
 * If `me` is set, it is certain which volumes are other people's, so only `tidy: {volumes: false}` switches that rule
 * off.
 */
export const switchesOf =
  ({ tidy, me }: Pick<Options, 'tidy' | 'me'>, byDefault: boolean): IsOn =>
  (kind) => {
    const isKnown = kind === 'volumes' && asList(me).length > 0;
    return typeof tidy === 'object' ? (tidy[kind] ?? (isKnown || byDefault)) : isKnown || (tidy ?? byDefault);
  };

/** Everything that tidying has decided. */
export interface Tidied extends Pick<Versions, 'mainOf' | 'versionsOf'> {
  /** The owner's name, if the options do not give one. */
  owner: string | undefined;
  /** The people who may be the owner. Undefined if tidying did not look for an owner. */
  possibleOwners: readonly Side[] | undefined;
  /** The crossref parents that lists leave out. */
  volumes: ReadonlySet<Publication>;
  /** The name of the venue for a title as typed. Empty if the text names no venue, as "Submitted" does. */
  venueNamed(typed: string): string;
  /** The heading of the page of the venue with this name. */
  venueHeading(name: string): string;
  /** The other spellings of the venue with this name, without numbers, years and places. */
  venueSpellings(name: string): readonly string[];
  isPending: IsPending;
  /** The entry as its own page shows it. */
  shown(publication: Publication): ShownEntry;
  /** The entry as a list shows it. */
  inList(publication: Publication): ShownEntry;
  /** The guesses that remove entries from a list. A numbered list ignores them, so that its numbers do not shift. */
  unlisting: readonly Guess[];
  guesses: readonly Guess[];
  /** Notes on what was left undecided. */
  advice(listed: readonly Publication[]): Diagnostic[];
}

interface TidyInputs {
  options: Options;
  isOn: IsOn;
  knownOwner: string | undefined;
  /**
   * The owner as guessed from all works, before the top-level query. This guess is used if no owner can be guessed from
   * the works that the query selects.
   */
  ownerOfAll?: ReturnType<typeof guessOwner>;
  library: Pick<Library, 'find' | 'hides'>;
  people: People;
  publishedNames: PublishedNames;
  report: Report;
}

/** Whether the options leave open whose site this is. */
export const isUnclaimed = ({ me, members }: Options): boolean => me === undefined && !members?.length;

/** Makes the guesses that are switched on. The order matters, since a later guess uses the earlier ones. */
export function tidy(
  publications: readonly Publication[],
  { options, isOn, knownOwner, ownerOfAll, library, people, publishedNames, report }: TidyInputs,
): Tidied {
  const statuses = isOn('statuses') ? settleStatuses(publications) : undefined;
  const isPending: IsPending = (work) => work.claimsPending && !statuses?.stale.has(work);
  const venues = findVenues(publications, options.venueAliases, isOn('venues'), publishedNames);
  const manual = readManualMerges(publications, options, library, report);
  const versions = findVersions(
    publications,
    manual,
    isPending,
    isOn('versions') ? (work) => venues.nameOf(typedVenue(work)) || undefined : undefined,
  );
  const guessesOwner = isUnclaimed(options) && !knownOwner && isOn('owner');
  const ownerOfChosen = guessesOwner ? guessOwner(ownWorks(publications, versions), people) : undefined;
  const guessed = ownerOfAll?.name && !ownerOfChosen?.name ? ownerOfAll : ownerOfChosen;
  const owner = isUnclaimed(options) ? (knownOwner ?? guessed?.name) : undefined;
  const ours = [...asList(options.me ?? owner), ...(options.members ?? []).map(({ name }) => name)];
  const volumes = isOn('volumes') ? guessVolumes(publications, ours, people) : undefined;
  const spellings = isOn('people') ? guessedPeople(publications, people) : undefined;
  const residue = isOn('residue') ? findResidue(publications, options) : undefined;

  const withoutOldStatus = (work: Publication, copy: ShownEntry): ShownEntry =>
    statuses?.published.has(work) ? withoutStatus(copy) : copy;
  const shown = memoize((work: Publication) => {
    const copy = withoutResidue(
      withCreators(new ShownEntry(work), people.repairedLists().get(work.entry)),
      residue?.cleanings.get(work),
      versions.versionsOf.get(work),
    );
    return withoutOldStatus(work, copy);
  });
  return {
    owner,
    possibleOwners: guessed?.candidates,
    mainOf: versions.mainOf,
    versionsOf: versions.versionsOf,
    volumes: volumes?.unlisted ?? new Set(),
    venueNamed: venues.nameOf,
    venueHeading: venues.headingOf,
    venueSpellings: venues.spellingsOf,
    isPending,
    shown,
    inList: isOn('venues')
      ? memoize((work: Publication) => withoutOldStatus(work, withVenue(shown(work), venues.inList(work))))
      : shown,
    unlisting: [versions, volumes].filter((guess) => guess !== undefined),
    guesses: [guessed, versions, volumes, venues, spellings, residue, statuses].filter((guess) => guess !== undefined),
    advice: (listed) => [
      ...duplicateAdvice(listed, manual.areKeptApart, isPending),
      ...(options.language ? [] : languageAdvice(listed)),
      ...(spellings ? [] : spellingAdvice(people)),
    ],
  };
}

/** Leaves out merged duplicates and crossref parents, which other people may have edited. */
function ownWorks(publications: readonly Publication[], { mainOf }: Versions): Publication[] {
  const parents = parentsAmong(publications);
  return publications.filter((work) => !parents.has(work) && !mainOf.has(work));
}
