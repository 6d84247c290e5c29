import { posix } from 'node:path';
import { toYaml } from '../io/yaml-file.js';
import { ENGLISH_MONTH } from '../vocabulary/months.js';
import { type JekyllSite, type OldPage, PAGE_FILE } from './jekyll/jekyll-site.js';
import { isDraft, isInFuture } from './jekyll/kept-back.js';
import { dataOf, textOf } from './jekyll/loose-yaml.js';
import { plainText } from './jekyll/plain-text.js';
import type { Move } from './prose.js';
import { isSample } from './samples.js';

/** Brings the news into `news/`. Gives the items that came. */
export function bringNews({ site, movedFiles, prose }: Move): OldPage[] {
  return [...newsFiles(site), ...newsTable(site)].filter((item) => {
    const title = plainText(textOf(item.data.title));
    if (isSample(title) || isSample(item.body)) return false;
    const date = isoDate(textOf(item.data.date) || posix.basename(item.route));
    if (!date) return movedFiles.leave(`${item.route}: news with no date`);
    if (isInFuture(site.config, date))
      return movedFiles.leave(`${item.route}: news of ${date}, which is still to come`);
    const data = { date, title: title || undefined, inline: textOf(item.data.inline) === 'true' || undefined };
    const name = item.address.replace(/^\/news\/|\/$/g, '').replaceAll('/', '-');
    // al-folio shows news on the front page, so that is where its relative links start.
    const body = prose.markdown(item.body, { ...item, address: '/' }, { canCite: true });
    return movedFiles.files.set(`news/${name}.md`, `---\n${toYaml(data)}---\n\n${body}\n`);
  });
}

/** al-folio's collection. Jekyll does not read its folder unless the config declares it. */
function newsFiles(site: JekyllSite): OldPage[] {
  const items = site.documents('news');
  if (!site.collections.includes('news')) for (const { route } of items.splice(0)) site.keptBack.add(route);
  return items.map((item) => ({
    ...item,
    address: `/news/${item.route.replace(/^.*?_news\//, '').replace(PAGE_FILE, '')}/`,
  }));
}

/** Other themes have one data file. */
function newsTable(site: JekyllSite): OldPage[] {
  const route = site.dataFile('news');
  const rows = site.yaml(route);
  if (!route || !Array.isArray(rows)) return [];
  return rows.map(dataOf).flatMap(({ date, title, ...row }, index) => {
    if (isDraft(row)) return [];
    const body = ['content', 'headline', 'text', 'description', 'details']
      .map((name) => textOf(row[name]))
      .find(Boolean);
    const lead = body && textOf(title) ? `**${textOf(title)}** ` : textOf(title);
    const address = `/news/item-${rows.length - index}/`;
    return { route, address, data: { date, inline: 'true' }, body: lead + (body ?? ''), isHtml: false };
  });
}

/** A time of day stays, since it orders the news of one day. */
function isoDate(typed: string): string | undefined {
  const [, year, month = '', day = '', time = ''] =
    /^(\d{4})[-/](\d\d?)[-/](\d\d?)([ T]\d\d:\d\d.*)?/.exec(typed) ?? [];
  if (year) return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}${time}`;
  const hasMonth = new RegExp(String.raw`\b${ENGLISH_MONTH}.*\d{4}$`, 'i').test(typed);
  const parsed = hasMonth ? Date.parse(`${typed.replace(/(?<=\d)(?:st|nd|rd|th|\.)/, '')} UTC`) : Number.NaN;
  return Number.isNaN(parsed) ? undefined : new Date(parsed).toISOString().slice(0, 10);
}
