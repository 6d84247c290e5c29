import { posix } from 'node:path';
import type { Member } from '../../../core/options/schema.js';
import { foldWords } from '../../../core/text/fold.js';
import { isOn, splitFrontMatter, withoutComments } from '../../../site/load/folders/front-matter.js';
import type { JekyllSite, OldPage } from '../jekyll/jekyll-site.js';
import { firstText, type Mapping, mappingsOf, textOf } from '../jekyll/loose-yaml.js';
import { plainText } from '../jekyll/plain-text.js';
import { isDraft } from '../jekyll/unpublished.js';
import type { Migration } from '../prose.js';
import { isSampleText } from '../sample-text.js';

/** The field names that themes use for each fact about a member, in order of preference. */
const FIELDS = {
  name: 'name title',
  role: 'role position program',
  photo: 'photo image picture avatar img',
  bio: 'bio biography content description about info',
  to: 'to end end_year end-year',
};
/** Matches a list of members in Liquid: a collection such as `site.people`, or a data file such as `site.data.team`. */
const MEMBER_LIST = /\bsite\.(data\.)?((?:\w+_)?(?:members|people|team|students))\b/g;
const FORMER = /alumn|former|past/i;
const DEGREE = /^(?:(?:Prof|Dr)\.? )+|,? Ph\.?D\.?$/g;
/** A name has two to five words made of letters. An advertisement such as "This could be you!" does not match. */
const NAME = /^\p{Lu}[\p{L}\p{M}.'’-]*(?: [\p{L}\p{M}.'’"()-]+){1,4}$/u;

interface Team {
  members?: Member[];
  /** The old page that listed the members. */
  page?: OldPage;
  /** The old addresses of the members' own pages. */
  memberPages?: string[];
}

/** Reads a lab's members from the first page that shows at least two people, and copies their photos. */
export function migrateMembers({ site, movedFiles, prose }: Migration): Team {
  const page = site.pages.find((candidate) => rowsOn(candidate, site).length > 1);
  if (!page) return {};
  const rows = rowsOn(page, site);
  const former: string[] = [];
  const members = rows.flatMap((row): Member | [] => {
    const name = nameIn(row);
    const to = Number(/\d{4}/.exec(firstText(row, FIELDS.to))?.[0]) || undefined;
    const isFormer = isOn(row.alumni) || FORMER.test(textOf(row.status) + firstText(row, FIELDS.role));
    if (isFormer && !to) {
      former.push(name);
      return [];
    }
    const photo = movedFiles.picture(firstText(row, FIELDS.photo), `photos/${foldWords(name).replaceAll(' ', '-')}`);
    const bio = prose.markdown(firstText(row, FIELDS.bio), page);
    const role = plainText(firstText(row, FIELDS.role));
    return { name, role, to: to && to <= new Date().getFullYear() ? to : undefined, photo, bio };
  });
  if (former.length)
    site.leaveBehind(`former members (add each to "members", with the last year as "to"): ${former.join(', ')}`);
  return { members, page, memberPages: rows.flatMap(({ address }) => textOf(address) || []) };
}

const nameIn = (row: Mapping): string => plainText(firstText(row, FIELDS.name)).replace(DEGREE, '');

/**
 * The people that a page shows: those in al-folio's `profiles` setting, and those in lists that the page's Liquid uses.
 */
function rowsOn(page: OldPage, site: JekyllSite): Mapping[] {
  const profiles = mappingsOf(page.data.profiles).map((row) => {
    const file = site.find(textOf(row.content), [posix.dirname(site.pathOf(page.route))]);
    return { ...row, content: withoutComments(splitFrontMatter(site.folder.text(file)).body) };
  });
  const template = site.withTemplates(page);
  const lists = new Map([...template.matchAll(MEMBER_LIST)].map(([, isData, name = '']) => [name, isData]));
  const listed = [...lists].flatMap(([name, isData]) => {
    const rows = isData
      ? mappingsOf(site.data(name))
      : site.documents(name).map(({ data, body, address }) => ({ ...data, address, content: body }));
    // A biography field that the page does not show may be a private remark, so it is left out.
    const isShown = ([field]: [string, unknown]): boolean =>
      !FIELDS.bio.split(' ').includes(field) || template.includes(`.${field}`);
    return rows.map((row) => ({
      ...Object.fromEntries(Object.entries(row).filter(isShown)),
      ...(FORMER.test(name) && { status: name }),
    }));
  });
  return [...profiles, ...listed].filter(
    (row) => NAME.test(nameIn(row)) && !isDraft(row) && !isSampleText(firstText(row, FIELDS.bio)),
  );
}
