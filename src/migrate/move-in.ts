import { BibsiteError, error } from '../base/diagnostic.js';
import { displayPath } from '../io/disk.js';
import { readLibrary } from '../model/library.js';
import type { Options } from '../options/schema.js';
import type { Input } from '../read/read.js';
import { People } from '../tidy/people/people.js';
import { visibleWorks } from '../tidy/visible.js';
import { bringAttachments } from './attachments.js';
import { bringBibliographies, ownNames } from './bibliography.js';
import { JekyllSite } from './jekyll/jekyll-site.js';
import { listPages, listTags } from './jekyll/list-tags.js';
import { isOff, valueAt } from './jekyll/loose-yaml.js';
import { OldFolder } from './jekyll/old-folder.js';
import { leftovers } from './leftovers.js';
import { MovedFiles } from './moved-files.js';
import { bringNameTables } from './name-tables.js';
import { bringNews } from './news.js';
import { entryAddresses, pageRedirects } from './old-addresses.js';
import { bringPages } from './plain-pages.js';
import { aboutPage, cvPage, readProfile } from './profile.js';
import { Prose } from './prose.js';
import { listSettings, siteSettings } from './settings.js';
import { onlyValid } from './valid-options.js';

export interface MovedSite {
  options: Options;
  inputs: readonly Input[];
  /** By their path in the new site's folder. */
  files: ReadonlyMap<string, string | Buffer>;
  /** What could not be brought, a line each. */
  left: string[];
}

/** Reads an al-folio or jekyll-scholar site. Nothing in it is run or changed. */
export function readOldSite(root: string): MovedSite {
  const left = new Set<string>();
  const leave = (what: string): void => void left.add(what);
  const site = new JekyllSite(new OldFolder(root), leave);
  const movedFiles = new MovedFiles(site, leave);
  const prose = new Prose(site, movedFiles);

  const inputs = bringBibliographies(site, movedFiles);
  if (!inputs.length && !site.hasConfig) {
    const fix = "give --from the folder with the site's sources, not the built site";
    throw new BibsiteError(error('no-old-site', { file: displayPath(root) }, 'there is no _config.yml here', fix));
  }
  if (!inputs.length) leave('publications: no .bib file with entries was found, so put yours in bib/');
  // What is wrong in the files is for the first build to tell.
  const publications = visibleWorks(readLibrary(inputs, () => {}).publications, {});
  const people = new People(publications);
  bringNameTables(site, people, movedFiles);

  const about = aboutPage(site);
  const profile = readProfile(about, { site, movedFiles, prose });
  const news = bringNews({ site, movedFiles, prose });
  const isNewsOff = ['news', 'announcements.enabled'].some((path) => isOff(valueAt(about?.data, path)));
  if (news.length && isNewsOff) leave('the news, which was switched off: it is in news/, and "news: news" shows it');
  const shownNews = isNewsOff ? [] : news;

  const [list] = listPages(site);
  const entries = entryAddresses(site, publications);
  const redirects = {
    ...pageRedirects({ about, list, cv: cvPage(site), news: shownNews }, profile.links?.CV),
    ...entries.redirects,
  };
  const pages = bringPages(
    site.pages.filter(({ address }) => !(address in redirects)),
    site,
    movedFiles,
    prose,
  );
  const kept = ['/', '/feed.xml', ...(shownNews.length ? ['/news/'] : []), ...Object.keys(redirects), ...pages];

  const me = ownNames(site, profile.name ?? '', people);
  const settings: Options = {
    me: me.length ? me : undefined,
    ...siteSettings(site, profile.name ?? ''),
    profile,
    news: shownNews.length ? 'news' : undefined,
    ...listSettings(site, listTags(list?.body ?? ''), movedFiles),
    ...bringAttachments(publications, site, movedFiles),
    entryPath: entries.entryPath,
    redirects,
  };
  const options = onlyValid(settings, leave);
  return { options, inputs, files: movedFiles.files, left: [...leftovers(site, kept, prose.pageLinks), ...left] };
}
