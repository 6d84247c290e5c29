import type { Report } from '../../core/base/diagnostic.js';
import { blocksOf } from '../../core/format/documents/blocks.js';
import { toMarkdown } from '../../core/format/documents/markdown.js';
import { coauthorsTable, worksTable } from '../../core/format/documents/tables.js';
import { toText } from '../../core/format/documents/text.js';
import type { Catalog } from '../../site/load/catalog.js';

export type DocumentFormat = 'docx' | 'markdown' | 'text' | 'csv' | 'coauthors';

/** What the site lists, as a document or a table. */
export async function exportDocument(
  format: DocumentFormat,
  { lists, language, people, lab, tidied, options }: Catalog,
  report: Report,
): Promise<string | Uint8Array> {
  const needs = { language, people, lab, tidied, legend: options.marks ?? {} };
  const shown = await lists.namedOrMain({ style: 'run-in' });
  if (format === 'csv') return worksTable(shown, needs);
  if (format === 'coauthors') return coauthorsTable(shown, needs, report);
  const blocks = blocksOf(shown, needs);
  if (format === 'docx') return (await import('../../core/format/documents/docx.js')).toDocx(blocks, language);
  return format === 'markdown' ? toMarkdown(blocks) : toText(blocks);
}
