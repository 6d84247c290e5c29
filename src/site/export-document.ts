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

/** What the site lists, as a document or a table. Import this file only on demand, since it loads the zip library. */
export async function exportDocument(
  format: DocumentFormat,
  { lists, language, people, lab, tidied, options }: Catalog,
  report: Report,
  isChosen?: (work: Publication) => boolean,
): Promise<string | Uint8Array> {
  const needs = { language, people, lab, tidied, legend: options.marks ?? {} };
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
    return (format === 'csv' ? toCsv : toXlsx)(worksTable(shown, asWords(options.columns), needs, report));
  if (format === 'coauthors') return toCsv(coauthorsTable(coauthorRows(shown, needs, report)));
  if (format === 'coauthors-xlsx') return toXlsx(nsfTable(coauthorRows(shown, needs, report)));
  // Without `lists`, the heading is the one list's own.
  const blocks = blocksOf(shown, needs, options.lists && options.heading);
  if (format === 'docx') return toDocx(blocks, language);
  return format === 'markdown' ? toMarkdown(blocks) : toText(blocks);
}
