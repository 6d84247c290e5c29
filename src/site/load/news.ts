import { compareText } from '../../core/base/collections.js';
import { quote, warning } from '../../core/base/diagnostic.js';
import { type CalendarDate, isoText, parseDate } from '../../core/model/dates.js';
import { slugOf } from '../../core/text/slug.js';
import { isOn } from './folders/front-matter.js';
import { type MarkdownFile, type MarkdownFolder, type MarkdownInputs, readMarkdownFolder } from './markdown-pages.js';

export interface NewsItem extends MarkdownFile {
  /** The item's anchor on the news page. */
  id: string;
  date: CalendarDate;
  /** Missing for a short item that is shown without a title, as with al-folio's `inline: true`. */
  title?: string;
}

/** Reads the news items, and sorts them with the newest first. */
export function readNews(folder: string, inputs: MarkdownInputs): MarkdownFolder<NewsItem> {
  const { disk, report } = inputs;
  if (!disk.isFolder(folder))
    report(warning('no-news', { file: disk.displayPath(folder) }, 'this news folder does not exist', 'check the path'));
  const { documents, ...others } = readMarkdownFolder(folder, inputs);
  const dated = documents.flatMap((document) => {
    const { name, file, data } = document;
    // The time and time zone are ignored, so that the day stays as it was typed.
    const typed = String(data.date ?? /\d{4}-\d\d-\d\d/.exec(name)?.[0] ?? '');
    const date = parseDate(/^\d{4}-\d\d?-\d\d?/.exec(typed)?.[0] ?? typed);
    if (!date) {
      const problem = typed ? `the date ${quote(typed)} is not understood` : 'this file has no date';
      const fix = 'write "date: 2025-03-14" in its front matter';
      report(warning('undated-news', { file, line: 1, column: 1 }, `${problem}, so it is left out of the news`, fix));
      return [];
    }
    const title = isOn(data.inline) || !data.title ? undefined : String(data.title);
    return {
      order: `${isoText(date)} ${typed} ${name}`,
      item: { ...document, id: `bib-news-${slugOf(name.replace(/\.\w+$/, ''))}`, date, title },
    };
  });
  return { documents: dated.sort((a, b) => compareText(b.order, a.order)).map(({ item }) => item), ...others };
}
