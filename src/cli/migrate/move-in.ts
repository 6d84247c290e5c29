import { readLibrary } from '../../core/model/library.js';
import type { Options } from '../../core/options/schema.js';
import type { Input } from '../../core/read/read.js';
import { People } from '../../core/tidy/people/people.js';
import { isOff } from '../../site/load/folders/front-matter.js';
import { bringAttachments } from './attachments.js';
import { bringBibliographies } from './bibliography.js';
import { JekyllSite } from './jekyll/jekyll-site.js';
import { listPages, listTags } from './jekyll/list-tags.js';
import { valueAt } from './jekyll/loose-yaml.js';
import { OldFolder } from './jekyll/old-folder.js';
import { leftovers } from './leftovers.js';
import { MovedFiles } from './moved-files.js';
import { bringNameTables } from './name-tables.js';
import { bringNews } from './news.js';
import { entryAddresses, listPageOf, pageRedirects } from './old-addresses.js';
import { bringPages } from './plain-pages.js';
import { bringMembers } from './profile/members.js';
import { ownNames, siteTitle } from './profile/owner.js';
import { aboutPage, cvPage, readProfile } from './profile/profile.js';
import { oldTheme } from './profile/theme.js';
import { Prose } from './prose.js';
import { listSettings, siteSettings } from './settings.js';
import { fragmentAdvice, requireJekyll } from './site-kind.js';
import { onlyValid } from './valid-options.js';

export interface MovedSite {
  options: Options;
  inputs: readonly Input[];
  /** By their path in the new site's folder. */
  files: ReadonlyMap<string, string | Buffer>;
  /** What could not be brought, a line each. */
  left: string[];
  /** Why the owner may do better to keep the old site, with a fragment in it. */
  advice: string | undefined;
}

export const LEFT_BEHIND = 'left-behind.txt';

/** Reads an al-folio or jekyll-scholar site. Nothing in it is run or changed. */
export function readOldSite(root: string): MovedSite {
  const left = new Set<string>();
  const leave = (what: string): void => void left.add(what);
  const site = new JekyllSite(new OldFolder(root), leave);
  requireJekyll(site);
  const movedFiles = new MovedFiles(site);
  const prose = new Prose(site, movedFiles);
  const move = { site, movedFiles, prose };

  const inputs = bringBibliographies(site, movedFiles);
  if (!inputs.length) leave('publications: the old site lists no .bib file, so put yours in bib/');
  // The first build reports what is wrong in the files.
  const publications = readLibrary(inputs, () => {}).visible();
  const people = new People(publications);
  bringNameTables(site, people, movedFiles);

  const about = aboutPage(site);
  const profile = readProfile(about, move);
  const news = bringNews(move);
  const isNewsOff = ['news', 'announcements.enabled'].some((path) => isOff(valueAt(about?.data, path)));
  if (news.length && isNewsOff) leave('the news, which was switched off: it is in news/, and "news: news" shows it');
  const shownNews = isNewsOff ? [] : news;

  const { members, page: team, memberPages = [] } = bringMembers(move);

  const [list] = listPages(site);
  const listPage = listPageOf(about, list);
  const entries = entryAddresses(site, publications);
  const redirects = {
    ...pageRedirects({ about, list, team, cv: cvPage(site), news: shownNews }, profile.links?.CV),
    ...entries.redirects,
  };
  const pages = bringPages(
    site.pages.filter(
      ({ address }) => address !== listPage && !(address in redirects) && !(members && address === '/people/'),
    ),
    move,
  );
  const ours = [
    '/',
    listPage ?? '/',
    '/feed.xml',
    ...(shownNews.length ? ['/news/'] : []),
    ...(members ? ['/people/'] : []),
  ];
  const kept = [...ours, ...Object.keys(redirects), ...pages.map(({ address }) => address), ...memberPages];

  const names = ownNames(site, profile.name ?? '', people);
  const { title, name } = siteTitle(site, profile.name ?? '', names);
  const settings: Options = {
    ...names,
    title,
    ...siteSettings(site),
    profile: { ...profile, name },
    members,
    listPage,
    theme: oldTheme(site),
    news: shownNews.length ? 'news' : undefined,
    ...listSettings(site, listTags(list?.body ?? ''), movedFiles),
    ...bringAttachments(publications, site, movedFiles),
    entryPath: entries.entryPath,
    redirects,
  };
  const options = onlyValid(settings, leave);
  const shown = [about, list, team, ...pages, ...news].flatMap((page) => page?.route ?? []);
  const explained = [...left].map((line) => line.replace(/: .*/s, ''));
  const brought = { routes: new Set([...shown, ...movedFiles.copied, ...explained]), addresses: kept, memberPages };
  const { lines, lostPages } = leftovers(site, brought, prose.pageLinks);
  const advice = fragmentAdvice(inputs.length > 0, lostPages);
  const all = [...lines, ...left];
  const text = ['Not brought from the old site:', ...all.map((line) => `- ${line}`), advice ?? ''].join('\n\n');
  if (all.length) movedFiles.files.set(LEFT_BEHIND, `${text.trim()}\n`);
  return { options, inputs, files: movedFiles.files, left: all, advice };
}
