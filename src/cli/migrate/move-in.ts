import { readLibrary } from '../../core/model/library.js';
import type { Options } from '../../core/options/schema.js';
import type { Input } from '../../core/read/read.js';
import { People } from '../../core/tidy/people/people.js';
import { isOff } from '../../site/load/folders/front-matter.js';
import { migrateAttachments } from './attachments.js';
import { migrateBibliographies } from './bibliography.js';
import { JekyllSite } from './jekyll/jekyll-site.js';
import { listPages, listTags } from './jekyll/list-tags.js';
import { valueAt } from './jekyll/loose-yaml.js';
import { OldFolder } from './jekyll/old-folder.js';
import { leftovers } from './leftovers.js';
import { MovedFiles } from './moved-files.js';
import { migrateNameTables } from './name-tables.js';
import { migrateNews } from './news.js';
import { entryAddresses, listPageOf, pageRedirects } from './old-addresses.js';
import { migratePages } from './plain-pages.js';
import { migrateMembers } from './profile/members.js';
import { ownNames, siteTitle } from './profile/owner.js';
import { aboutPage, cvPage, readProfile } from './profile/profile.js';
import { oldTheme } from './profile/theme.js';
import { ProseConverter } from './prose.js';
import { listSettings, siteSettings } from './settings.js';
import { fragmentAdvice, requireJekyll } from './site-kind.js';
import { onlyValid } from './valid-options.js';

export interface MovedSite {
  options: Options;
  /** The .bib files that were copied. */
  inputs: readonly Input[];
  /** The files to write, by their path in the new site's folder. */
  files: ReadonlyMap<string, string | Buffer>;
  /** One line for each thing that could not be copied. */
  left: string[];
  /** If much was left behind, the advice to keep the old site and include a fragment in it. */
  advice: string | undefined;
}

export const LEFT_BEHIND = 'left-behind.txt';

/** Reads an al-folio or jekyll-scholar site. It runs no code from that site, and changes none of its files. */
export function readOldSite(root: string): MovedSite {
  const left = new Set<string>();
  const leaveBehind = (what: string): void => void left.add(what);
  const site = new JekyllSite(new OldFolder(root), leaveBehind);
  requireJekyll(site);
  const movedFiles = new MovedFiles(site);
  const prose = new ProseConverter(site, movedFiles);
  const migration = { site, movedFiles, prose };

  const inputs = migrateBibliographies(site, movedFiles);
  if (!inputs.length) leaveBehind('publications: the old site lists no .bib file, so put yours in bib/');
  // Problems in the .bib files are ignored here, since the first build reports them.
  const publications = readLibrary(inputs, () => {}).visible();
  const people = new People(publications);
  migrateNameTables(site, people, movedFiles);

  const about = aboutPage(site);
  const profile = readProfile(about, migration);
  const news = migrateNews(migration);
  const isNewsOff = ['news', 'announcements.enabled'].some((path) => isOff(valueAt(about?.data, path)));
  if (news.length && isNewsOff)
    leaveBehind('the news, which was switched off: it is in news/, so add "news: news" to the config to show it');
  const shownNews = isNewsOff ? [] : news;

  const { members, page: team, memberPages = [] } = migrateMembers(migration);

  const [list] = listPages(site);
  const listPage = listPageOf(about, list);
  const entries = entryAddresses(site, publications);
  const redirects = {
    ...pageRedirects({ about, list, team, cv: cvPage(site), news: shownNews }, profile.links?.CV),
    ...entries.redirects,
  };
  const pages = migratePages(
    site.pages.filter(
      ({ address }) => address !== listPage && !(address in redirects) && !(members && address === '/people/'),
    ),
    migration,
  );
  const builtInAddresses = [
    '/',
    listPage ?? '/',
    '/feed.xml',
    ...(shownNews.length ? ['/news/'] : []),
    ...(members ? ['/people/'] : []),
  ];
  const addresses = [
    ...builtInAddresses,
    ...Object.keys(redirects),
    ...pages.map(({ address }) => address),
    ...memberPages,
  ];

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
    ...migrateAttachments(publications, site, movedFiles),
    entryPath: entries.entryPath,
    redirects,
  };
  const options = onlyValid(settings, leaveBehind);
  const shown = [about, list, team, ...pages, ...news].flatMap((page) => page?.route ?? []);
  // A line such as "_news/a.md: news with no date" already names its file, so that file is not listed again.
  const explained = [...left].map((line) => line.replace(/: .*/s, ''));
  const migrated = { routes: new Set([...shown, ...movedFiles.copied, ...explained]), addresses, memberPages };
  const { lines, lostPages } = leftovers(site, migrated, prose.pageLinks);
  const advice = fragmentAdvice(inputs.length > 0, lostPages);
  const all = [...lines, ...left];
  const text = ['Not copied from the old site:', ...all.map((line) => `- ${line}`), advice ?? ''].join('\n\n');
  if (all.length) movedFiles.files.set(LEFT_BEHIND, `${text.trim()}\n`);
  return { options, inputs, files: movedFiles.files, left: all, advice };
}
