import { posix } from 'node:path';
import { isoText, parseDate } from '../../core/model/dates.js';
import { isOn } from '../../site/load/folders/front-matter.js';
import { type JekyllSite, type OldPage, PAGE_FILE } from './jekyll/jekyll-site.js';
import { firstText, mappingsOf, textOf } from './jekyll/loose-yaml.js';
import { plainText } from './jekyll/plain-text.js';
import { isDraft, isInFuture } from './jekyll/unpublished.js';
import type { Migration } from './prose.js';
import { isSampleText } from './sample-text.js';

/** Writes the news items to `news/`, and returns the items that were written. */
export function migrateNews({ site, movedFiles, prose }: Migration): OldPage[] {
  const migrated: OldPage[] = [];
  for (const item of [...newsFiles(site), ...newsTable(site)]) {
    const title = plainText(textOf(item.data.title));
    if (isSampleText(title) || isSampleText(item.body)) continue;
    const date = isoDate(textOf(item.data.date) || posix.basename(item.route));
    if (!date || isInFuture(site.config, date)) {
      site.leaveBehind(`${item.route}: news ${date ? `of ${date}, which is in the future` : 'with no date'}`);
      continue;
    }
    const data = { date, title: title || undefined, inline: isOn(item.data.inline) || undefined };
    const name = item.address.replace(/^\/news\/|\/$/g, '').replaceAll('/', '-');
    // al-folio shows news on the front page, so links in an item are relative to `/`.
    const body = prose.markdown(item.body, { ...item, address: '/' }, { canCite: true });
    movedFiles.markdown(`news/${name}.md`, data, body);
    migrated.push(item);
  }
  return migrated;
}

/** The items in al-folio's `_news/` folder. Jekyll publishes them only if the config declares the collection. */
function newsFiles(site: JekyllSite): OldPage[] {
  const items = site.documents('news');
  if (!site.collections.includes('news')) for (const { route } of items.splice(0)) site.unpublished.add(route);
  return items.map((item) => ({
    ...item,
    address: `/news/${item.route.replace(/^.*?_news\//, '').replace(PAGE_FILE, '')}/`,
  }));
}

/** The items in `_data/news.yml`, where other themes keep their news. */
function newsTable(site: JekyllSite): OldPage[] {
  const route = site.dataFile('news');
  if (!route) return [];
  const rows = mappingsOf(site.data('news'));
  return rows.flatMap(({ date, title, ...row }, index) => {
    if (isDraft(row)) return [];
    const body = firstText(row, 'content headline text description details');
    const lead = body && textOf(title) ? `**${textOf(title)}** ` : textOf(title);
    const address = `/news/item-${rows.length - index}/`;
    return { route, address, data: { date, inline: 'true' }, body: lead + body, isHtml: false };
  });
}

/**
 * Converts a date to ISO form: "March 2024" gives "2024-03-01". A time is kept, since it orders the news of one day.
 */
function isoDate(typed: string): string | undefined {
  const [, numbers, time = ''] = /^(\d{4}[-/]\d\d?[-/]\d\d?)([ T]\d\d:\d\d.*)?/.exec(typed) ?? [];
  const date = parseDate(numbers ?? typed);
  return date?.month ? isoText({ ...date, day: date.day ?? 1 }) + time : undefined;
}
