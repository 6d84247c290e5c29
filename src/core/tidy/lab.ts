import { groupBy } from '../base/collections.js';
import { memoize } from '../base/lazy.js';
import type { Name } from '../model/names/name.js';
import type { IsPending, Publication } from '../model/publication.js';
import type { Member } from '../options/schema.js';
import { nameFromText } from './people/aliases.js';
import { keyOf } from './people/forms.js';
import type { People } from './people/people.js';

/** One person of a lab. A person can be in `members` several times, once for each role that they have had. */
interface LabMember {
  /** The id of the member's author page. */
  id: string;
  name: Name;
  /** The person's items in `members`. */
  stints: readonly Member[];
}

const only = (members: readonly LabMember[]): LabMember | undefined => (members.length === 1 ? members[0] : undefined);

/**
 * The members who were in the lab in the year of a work. A work that is not yet published belongs to the current
 * members.
 */
function presentAt(work: Publication, members: readonly LabMember[], isPending: IsPending): LabMember[] {
  const year = isPending(work) || !work.date ? Infinity : work.date.year;
  return members.filter(({ stints }) =>
    stints.some(({ from = -Infinity, to = Infinity }) => from <= year && year <= to),
  );
}

/** Finds the members of a lab among the authors of its works. */
export class Lab {
  readonly members: readonly LabMember[];
  /** The members whom a name could stand for. */
  private readonly candidates: (name: Name) => readonly LabMember[];

  constructor(
    members: readonly Member[],
    private readonly people: People,
    private readonly isPending: IsPending,
  ) {
    const found = [...groupBy(members, ({ name }) => [keyOf(nameFromText(name))])].map(([id, stints]) => {
      const typed = stints[0]?.name ?? '';
      return { member: { id, name: nameFromText(typed), stints }, fits: people.matcher([typed]) };
    });
    this.members = found.map(({ member }) => member);
    this.candidates = memoize((name: Name) => {
      const fitting = found.flatMap(({ member, fits }) => (fits(name) ? member : []));
      const exact = fitting.filter((member) => keyOf(member.name) === keyOf(name));
      return exact.length ? exact : fitting;
    });
    // A member's page is the author page of the fullest spelling that fits no other member.
    for (const { member } of found) {
      const theirs = people.all().filter(({ name }) => only(this.candidates(name)) === member);
      member.id = theirs.sort((a, b) => b.id.length - a.id.length)[0]?.id ?? member.id;
    }
  }

  /** Whether this author of the work was in the lab at the time. */
  isMember(name: Name, work: Publication): boolean {
    return presentAt(work, this.candidatesOn(name, work), this.isPending).length > 0;
  }

  /** Which member this author is. Undefined if the initials fit two people who were members at the time. */
  memberOf(name: Name, work: Publication): LabMember | undefined {
    const candidates = this.candidatesOn(name, work);
    const present = presentAt(work, candidates, this.isPending);
    if (present.length) return only(present);
    const member = only(candidates);
    return member && member.id === this.people.personOf(name, work).id ? member : undefined;
  }

  private candidatesOn(name: Name, work: Publication): readonly LabMember[] {
    return this.members.length ? this.candidates(this.people.meant(name, work)) : [];
  }
}
