import { groupBy } from '../../../core/base/collections.js';
import { siteLink } from '../../../core/base/site-links.js';
import { fullName } from '../../../core/model/names/name.js';
import type { Member } from '../../../core/options/schema.js';
import { monogram } from '../../../core/text/monogram.js';
import type { Lab } from '../../../core/tidy/lab.js';
import { bareOrcid } from '../../../core/vocabulary/identifiers.js';
import type { Language } from '../../../core/words/language.js';
import type { PagePathOf } from '../../load/markdown-pages.js';
import type { ListPageData } from '../../render/page-data.js';
import type { MemberCard } from '../../render/template-data.js';
import type { Assets } from '../files/assets.js';
import type { Page } from '../page.js';
import type { SiteAddresses } from '../site-addresses.js';
import { personData, profileData } from './profile.js';

interface LabPageInputs {
  addresses: SiteAddresses;
  assets: Assets;
  language: Language;
  /** The name of the lab. */
  title: string;
  writtenPath: PagePathOf;
}

interface LabPages {
  /** `people/`, if there are members. */
  pages: Page[];
  current: MemberCard[];
  /** The profile at the top of each member's author page, by the author's id. */
  memberProfiles: ReadonlyMap<string, Partial<ListPageData>>;
}

/** The years of a membership, such as "2019–2023" or "2021–". */
function yearsOf(stints: readonly Member[]): string {
  const from = Math.min(...stints.map((stint) => stint.from ?? Infinity));
  const to = Math.max(...stints.map((stint) => stint.to ?? Infinity));
  const [first, last] = [from, to].map((year) => (Number.isFinite(year) ? year : ''));
  return first === last ? String(first) : `${first}–${last}`;
}

export async function labPages(
  { members }: Lab,
  { addresses, assets, language, title, writtenPath }: LabPageInputs,
): Promise<LabPages> {
  const memberProfiles = new Map<string, Partial<ListPageData>>();
  const cards: (MemberCard & { role: string; isAlumnus: boolean })[] = [];
  for (const { id, name, stints } of members) {
    const latest: Member = Object.assign({}, ...stints.toSorted((a, b) => (a.to ?? 9999) - (b.to ?? 9999)));
    const { role = '', photo, orcid, bio } = latest;
    const isAlumnus = stints.every(({ to }) => to !== undefined);
    const record = orcid && `https://orcid.org/${bareOrcid(orcid)}`;
    const links = {
      ...latest.links,
      ...(record && !Object.values(latest.links ?? {}).includes(record) && { ORCID: record }),
    };
    const years = yearsOf(stints);
    const about = [role, years].filter(Boolean).join(', ');
    const profile = await profileData(
      { name: fullName(name), affiliation: about || [], photo, links, intro: bio },
      assets,
      writtenPath,
    );
    const path = addresses.groupPath('author', id);
    memberProfiles.set(id, { profile, person: personData(profile, isAlumnus ? undefined : title, path, addresses) });
    cards.push({
      ...profile,
      href: siteLink(path),
      initials: monogram(profile.name),
      about: isAlumnus ? about : '',
      role,
      isAlumnus,
    });
  }
  const current = cards.filter(({ isAlumnus }) => !isAlumnus);
  const groups = [
    ...groupBy(current, ({ role }) => [role]),
    [language.words.alumni, cards.filter(({ isAlumnus }) => isAlumnus)] as const,
  ]
    .map(([heading, own]) => ({ heading, members: own }))
    .filter((group) => group.members.length);
  const page: Page = {
    path: `${addresses.base}people/`,
    title: language.words.people,
    data: () => ({ kind: 'prose', template: 'people', heading: language.words.people, view: { people: groups } }),
  };
  return { pages: members.length ? [page] : [], current, memberProfiles };
}
