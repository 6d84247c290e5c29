import type { Report } from '../core/base/diagnostic.js';
import { blocksOf } from '../core/format/documents/blocks.js';
import { toCsv } from '../core/format/documents/csv.js';
import { toDocx } from '../core/format/documents/docx.js';
import { toMarkdown } from '../core/format/documents/markdown.js';
import { coauthorRows, coauthorsTable, nsfTable, worksTable } from '../core/format/documents/tables.js';
import { toText } from '../core/format/documents/text.js';
import { toXlsx } from '../core/format/documents/xlsx.js';
import type { Publication } from '../core/model/publication.js';
import { asWords } from '../core/options/parse.js';
import type { Catalog } from './load/catalog.js';

export type DocumentFormat = 'docx' | 'markdown' | 'text' | 'csv' | 'xlsx' | 'coauthors' | 'coauthors-xlsx';

/**
 * Exports the site's lists as a document or a table. `isChosen` limits the export to some works. Import this file only
 * on demand, because it loads the zip library.
 */
export async function exportDocument(
  format: DocumentFormat,
  { lists, language, people, lab, tidied, options }: Catalog,
  report: Report,
  isChosen?: (work: Publication) => boolean,
): Promise<string | Uint8Array> {
  const inputs = { language, people, lab, tidied, legend: options.marks ?? {} };
  const whole = await lists.namedOrMain({ style: 'run-in' });
  // The chosen works keep the numbers that they have in the whole list.
  const shown = isChosen
    ? whole.map((list) => ({
        ...list,
        rows: list.rows.filter(({ publication }) => isChosen(publication)),
        publications: list.publications.filter(isChosen),
      }))
    : whole;
  if (format === 'csv' || format === 'xlsx')
    return (format === 'csv' ? toCsv : toXlsx)(worksTable(shown, asWords(options.columns), inputs, report));
  if (format === 'coauthors') return toCsv(coauthorsTable(coauthorRows(shown, inputs, report)));
  if (format === 'coauthors-xlsx') return toXlsx(nsfTable(coauthorRows(shown, inputs, report)));
  // Without `lists`, the top-level heading belongs to the main list, which prints it.
  const blocks = blocksOf(shown, inputs, options.lists && options.heading);
  if (format === 'docx') return toDocx(blocks, language);
  return format === 'markdown' ? toMarkdown(blocks) : toText(blocks);
}
