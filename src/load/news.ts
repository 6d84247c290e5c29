import { compareText } from '../base/collections.js';
import { quote, type Report, warning } from '../base/diagnostic.js';
import { type Disk, displayPath } from '../io/disk.js';
import { type CalendarDate, isoText, parseDate } from '../model/dates.js';
import { slugOf } from '../text/slug.js';
import { type MarkdownFile, readMarkdownFolder } from './markdown-pages.js';

export interface NewsItem extends MarkdownFile {
  /** Its anchor on the page of all news. */
  id: string;
  date: CalendarDate;
  /** Missing where the text is short and stands for itself, as al-folio's `inline` says. */
  title?: string;
}

/** The news, newest first, and the pictures and other files beside them. */
export function readNews(
  disk: Disk,
  folder: string,
  report: Report,
): { items: NewsItem[]; files: [name: string, file: string][] } {
  if (!disk.isFolder(folder))
    report(warning('no-news', { file: displayPath(folder) }, 'there is no such folder of news', 'check the path'));
  const { documents, files } = readMarkdownFolder(disk, folder);
  const dated = documents.flatMap((document) => {
    const { name, file, data } = document;
    if (data.published === false || data.draft === true) return [];
    // The day stays as typed: a time zone must not move it.
    const typed = String(data.date ?? /\d{4}-\d\d-\d\d/.exec(name)?.[0] ?? '');
    const date = parseDate(/^\d{4}-\d\d?-\d\d?/.exec(typed)?.[0] ?? typed);
    if (!date) {
      const problem = typed ? `the date ${quote(typed)} is not understood` : 'this file has no date';
      report(
        warning(
          'undated-news',
          { file, line: 1, column: 1 },
          `${problem}, so it is left out of the news`,
          'write "date: 2025-03-14" in its front matter',
        ),
      );
      return [];
    }
    const title = data.inline === true || !data.title ? undefined : String(data.title);
    return {
      order: `${isoText(date)} ${typed} ${name}`,
      item: { ...document, id: `bib-news-${slugOf(name.replace(/\.\w+$/, ''))}`, date, title },
    };
  });
  return { items: dated.sort((a, b) => compareText(b.order, a.order)).map(({ item }) => item), files };
}
