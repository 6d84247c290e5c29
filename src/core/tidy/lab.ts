import { groupBy } from '../base/collections.js';
import { memoize } from '../base/lazy.js';
import type { Name } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import type { Member } from '../options/schema.js';
import { nameFromText } from './people/aliases.js';
import { keyOf } from './people/forms.js';
import type { People } from './people/people.js';

/** One person of a lab. They can be in `members` several times, once for each role that they have had. */
interface LabMember {
  /** Of their author page. */
  id: string;
  name: Name;
  stints: readonly Member[];
}

/** A work that is not out yet belongs to those who are still there. */
const isWithin = ({ date, isPending }: Publication, { from = -Infinity, to = Infinity }: Member): boolean =>
  isPending || !date ? to === Infinity : from <= date.year && date.year <= to;

const wasThere = ({ stints }: LabMember, work: Publication): boolean => stints.some((stint) => isWithin(work, stint));

/** Finds the members of a lab among the authors of its works. */
export class Lab {
  readonly members: readonly LabMember[];
  /** The members whom a name could stand for. */
  private readonly candidates: (name: Name) => readonly LabMember[];

  constructor(
    members: readonly Member[],
    private readonly people: People,
  ) {
    const ownId = ({ name }: Member): string => keyOf(nameFromText(name));
    const found = [...groupBy(members, (member) => [ownId(member)])].map(([id, stints]) => {
      const typed = stints[0]?.name ?? '';
      return { member: { id, name: nameFromText(typed), stints }, fits: people.matcher([typed]) };
    });
    this.members = found.map(({ member }) => member);
    this.candidates = memoize((name: Name) => {
      const fitting = found.flatMap(({ member, fits }) => (fits(name) ? member : []));
      const exact = fitting.filter((member) => keyOf(member.name) === keyOf(name));
      return exact.length ? exact : fitting;
    });
    // A member takes over the author page of the fullest spelling that is theirs alone.
    for (const { member } of found) {
      const theirs = people
        .all()
        .filter(({ name }) => this.candidates(name).length === 1 && this.candidates(name)[0] === member);
      member.id = theirs.sort((a, b) => b.id.length - a.id.length)[0]?.id ?? member.id;
    }
  }

  /** Whether this author of the work was in the lab at the time. */
  isMember(name: Name, work: Publication): boolean {
    return this.candidatesOn(name, work).some((member) => wasThere(member, work));
  }

  /** Which member this author is. Initials that fit two members of that time name neither. */
  memberOf(name: Name, work: Publication): LabMember | undefined {
    const candidates = this.candidatesOn(name, work);
    const present = candidates.filter((member) => wasThere(member, work));
    if (present.length) return present.length === 1 ? present[0] : undefined;
    return candidates.length === 1 && candidates[0]?.id === this.people.personOf(name, work).id
      ? candidates[0]
      : undefined;
  }

  private candidatesOn(name: Name, work: Publication): readonly LabMember[] {
    return this.members.length ? this.candidates(this.people.meant(name, work)) : [];
  }
}
