import { usageError } from '../../core/base/diagnostic.js';
import { toBibtex } from '../../core/format/export/bibtex.js';
import { cslJsonParts, toCslItem } from '../../core/format/export/csl-json.js';
import { latexList } from '../../core/format/export/latex-bibliography.js';
import { toRis } from '../../core/format/export/ris.js';
import type { NodeWorkspace } from '../../node/workspace.js';
import type { DocumentFormat } from '../../site/export-document.js';
import { type Catalog, loadCatalog, requireEntries } from '../../site/load/catalog.js';

export const EXPORT_FORMATS = ['csl-json', 'bibtex', 'ris', 'bibitem', 'amsrefs', 'litbib'] as const;
const DOCUMENT_FORMATS: readonly DocumentFormat[] = [
  'docx',
  'markdown',
  'text',
  'csv',
  'xlsx',
  'coauthors',
  'coauthors-xlsx',
];
const FORMATS = [...DOCUMENT_FORMATS, ...EXPORT_FORMATS];
type ExportFormat = (typeof EXPORT_FORMATS)[number];

const isDocument = (format: string): format is DocumentFormat => DOCUMENT_FORMATS.some((name) => name === format);

/** `bibsite export`: returns the entries in the format that `--to` names. */
export async function exportSources(
  workspace: NodeWorkspace,
  { to, out }: { to?: string; out?: string },
): Promise<string | Uint8Array> {
  const { problems, report } = workspace;
  const wanted = to === 'coauthors' && /\.xlsx$/i.test(out ?? '') ? 'coauthors-xlsx' : to;
  const format = FORMATS.find((name) => name === wanted);
  if (!format) usageError(to ? `"${to}" is not a format` : 'export needs --to', `use one of ${FORMATS.join(', ')}`);
  if (/docx|xlsx/.test(format) && !out && process.stdout.isTTY)
    usageError('a Word or Excel file cannot be shown in a terminal', `add --out publications.${format.slice(-4)}`);
  const catalog = await loadCatalog(workspace, { tidy: isDocument(format) });
  requireEntries(catalog, problems);
  const content = isDocument(format)
    ? await (await import('../../site/export-document.js')).exportDocument(format, catalog, report)
    : await exportAs(format, catalog);
  problems.stopIfFatal();
  return content;
}

export async function exportAs(format: ExportFormat, catalog: Catalog): Promise<string> {
  const { language, lists } = catalog;
  if (format === 'csl-json' || format === 'bibtex' || format === 'ris') {
    const { publications } = lists.records({ sort: 'file', groupBy: 'none', style: 'default' });
    if (format === 'csl-json') return [...cslJsonParts(publications, (work) => toCslItem(work, language))].join('');
    return publications.map((work) => (format === 'ris' ? toRis(work, language) : toBibtex(work))).join('\n');
  }
  const shown = await lists.namedOrMain({ groupBy: 'none', style: 'run-in' });
  return shown.map((list) => latexList(format, list, catalog, shown.length > 1)).join('\n');
}
