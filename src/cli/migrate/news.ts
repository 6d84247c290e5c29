import { posix } from 'node:path';
import { isoText, parseDate } from '../../core/model/dates.js';
import { isOn } from '../../site/load/folders/front-matter.js';
import { type JekyllSite, type OldPage, PAGE_FILE } from './jekyll/jekyll-site.js';
import { isDraft, isInFuture } from './jekyll/kept-back.js';
import { dataOf, firstText, textOf } from './jekyll/loose-yaml.js';
import { plainText } from './jekyll/plain-text.js';
import { isPlaceholder } from './placeholders.js';
import type { Move } from './prose.js';

/** Brings the news into `news/`. Gives the items that came. */
export function bringNews({ site, movedFiles, prose }: Move): OldPage[] {
  const brought: OldPage[] = [];
  for (const item of [...newsFiles(site), ...newsTable(site)]) {
    const title = plainText(textOf(item.data.title));
    if (isPlaceholder(title) || isPlaceholder(item.body)) continue;
    const date = isoDate(textOf(item.data.date) || posix.basename(item.route));
    if (!date || isInFuture(site.config, date)) {
      site.leave(`${item.route}: news ${date ? `of ${date}, which is still to come` : 'with no date'}`);
      continue;
    }
    const data = { date, title: title || undefined, inline: isOn(item.data.inline) || undefined };
    const name = item.address.replace(/^\/news\/|\/$/g, '').replaceAll('/', '-');
    // al-folio shows news on the front page, so that is where its relative links start.
    const body = prose.markdown(item.body, { ...item, address: '/' }, { canCite: true });
    movedFiles.markdown(`news/${name}.md`, data, body);
    brought.push(item);
  }
  return brought;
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
  const rows = site.data('news');
  if (!route || !Array.isArray(rows)) return [];
  return rows.map(dataOf).flatMap(({ date, title, ...row }, index) => {
    if (isDraft(row)) return [];
    const body = firstText(row, 'content headline text description details');
    const lead = body && textOf(title) ? `**${textOf(title)}** ` : textOf(title);
    const address = `/news/item-${rows.length - index}/`;
    return { route, address, data: { date, inline: 'true' }, body: lead + body, isHtml: false };
  });
}

/** A time of day stays, since it orders the news of one day. */
function isoDate(typed: string): string | undefined {
  const [, numbers, time = ''] = /^(\d{4}[-/]\d\d?[-/]\d\d?)([ T]\d\d:\d\d.*)?/.exec(typed) ?? [];
  const date = parseDate(numbers ?? typed);
  return date?.month ? isoText({ ...date, day: date.day ?? 1 }) + time : undefined;
}
