import { posix } from 'node:path';
import type { Member } from '../../../core/options/schema.js';
import { foldWords } from '../../../core/text/fold.js';
import { isOn, splitFrontMatter, withoutComments } from '../../../site/load/folders/front-matter.js';
import type { JekyllSite, OldPage } from '../jekyll/jekyll-site.js';
import { isDraft } from '../jekyll/kept-back.js';
import { type Data, dataOf, firstText, textOf } from '../jekyll/loose-yaml.js';
import { plainText } from '../jekyll/plain-text.js';
import { isPlaceholder } from '../placeholders.js';
import type { Move } from '../prose.js';

/** What themes call each fact about a member, best first. */
const FIELDS = {
  name: 'name title',
  role: 'role position program',
  photo: 'photo image picture avatar img',
  bio: 'bio biography content description about info',
  to: 'to end end_year end-year',
};
/** `site.people` is a collection, and `site.data.team_members` a data file. */
const MEMBER_LIST = /\bsite\.(data\.)?((?:\w+_)?(?:members|people|team|students))\b/g;
const FORMER = /alumn|former|past/i;
const DEGREE = /^(?:(?:Prof|Dr)\.? )+|,? Ph\.?D\.?$/g;
/** Two to five words of letters, which "This could be you!" is not. */
const NAME = /^\p{Lu}[\p{L}\p{M}.'’-]*(?: [\p{L}\p{M}.'’"()-]+){1,4}$/u;

interface Team {
  members?: Member[];
  /** The page that showed them, and the addresses of their own pages. */
  page?: OldPage;
  memberPages?: string[];
}

export function bringMembers({ site, movedFiles, prose }: Move): Team {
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
    site.leave(`former members (add each to "members", with the last year as "to"): ${former.join(', ')}`);
  return { members, page, memberPages: rows.flatMap(({ address }) => textOf(address) || []) };
}

const nameIn = (row: Data): string => plainText(firstText(row, FIELDS.name)).replace(DEGREE, '');

/** The people that a page shows: al-folio's `profiles`, or a list that its Liquid names. */
function rowsOn(page: OldPage, site: JekyllSite): Data[] {
  const profiles = rowsIn(page.data.profiles).map((row) => {
    const file = site.find(textOf(row.content), [posix.dirname(site.pathOf(page.route))]);
    return { ...row, content: withoutComments(splitFrontMatter(site.folder.text(file)).body) };
  });
  const template = site.withTemplates(page);
  const lists = new Map([...template.matchAll(MEMBER_LIST)].map(([, isData, name = '']) => [name, isData]));
  const listed = [...lists].flatMap(([name, isData]) => {
    const rows = isData
      ? rowsIn(site.data(name))
      : site.documents(name).map(({ data, body, address }) => ({ ...data, address, content: body }));
    // A field that the page does not use may be a private remark.
    const isShown = ([field]: [string, unknown]): boolean =>
      !FIELDS.bio.split(' ').includes(field) || template.includes(`.${field}`);
    return rows.map((row) => ({
      ...Object.fromEntries(Object.entries(row).filter(isShown)),
      ...(FORMER.test(name) && { status: name }),
    }));
  });
  return [...profiles, ...listed].filter(
    (row) => NAME.test(nameIn(row)) && !isDraft(row) && !isPlaceholder(firstText(row, FIELDS.bio)),
  );
}

const rowsIn = (list: unknown): Data[] => (Array.isArray(list) ? list.map(dataOf) : []);
