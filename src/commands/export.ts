import { usageError } from '../base/diagnostic.js';
import { toBibtex } from '../format/export/bibtex.js';
import { cslJsonParts, toCslItem } from '../format/export/csl-json.js';
import { latexList } from '../format/export/latex-bibliography.js';
import { toRis } from '../format/export/ris.js';
import type { Catalog } from '../load/catalog.js';
import { loadCatalog, requireEntries } from '../load/catalog.js';
import type { Workspace } from '../load/workspace.js';

export const EXPORT_FORMATS = ['csl-json', 'bibtex', 'ris', 'bibitem', 'amsrefs', 'litbib'] as const;
type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** `bibsite export`: the entries in another format. */
export async function exportSources(workspace: Workspace, to: string | undefined): Promise<string> {
  const format = EXPORT_FORMATS.find((name) => name === to);
  if (!format)
    usageError(to ? `"${to}" is not a format` : 'export needs --to', `use one of ${EXPORT_FORMATS.join(', ')}`);
  const catalog = await loadCatalog(workspace);
  requireEntries(catalog, workspace.problems);
  const text = await exportAs(format, catalog);
  workspace.problems.stopIfFatal();
  return text;
}

export async function exportAs(format: ExportFormat, catalog: Catalog): Promise<string> {
  const { language, lists, styles } = catalog;
  if (format === 'csl-json' || format === 'bibtex' || format === 'ris') {
    const { publications } = lists.records({ sort: 'file', groupBy: 'none', style: 'default' });
    if (format === 'csl-json') return [...cslJsonParts(publications, (work) => toCslItem(work, language))].join('');
    return publications.map((work) => (format === 'ris' ? toRis(work, language) : toBibtex(work))).join('\n');
  }
  const shown = await lists.namedOrMain({ groupBy: 'none', style: 'run-in' });
  const text = shown.map((list) => latexList(format, list, catalog, shown.length > 1)).join('\n');
  styles.saveCaches();
  return text;
}
