import { statSync } from 'node:fs';
import type { Diagnostic, Report } from '../base/diagnostic.js';
import type { Catalog } from '../load/catalog.js';
import { loadCatalog } from '../load/catalog.js';
import type { Workspace } from '../load/workspace.js';
import { checkFields } from '../model/checks/required-fields.js';
import { checkScholar } from '../model/checks/scholar.js';
import { checkValues } from '../model/checks/values.js';
import type { Source } from '../read/source.js';

export interface Findings {
  entries: number;
  /** In the order of the files and their lines. */
  diagnostics: Diagnostic[];
  sources: readonly Source[];
}

/** `bibsite check`: what reading has reported, and advice. */
export async function check(workspace: Workspace): Promise<Findings> {
  const catalog = await loadCatalog(workspace, { tidy: true });
  runChecks(catalog, workspace.report);
  const sources = catalog.library.files.map(({ source }) => source);
  const rank = ({ file }: Diagnostic): number => sources.findIndex(({ name }) => name === file);
  const diagnostics = workspace.problems.all.toSorted((a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0));
  return { entries: catalog.library.publications.length, diagnostics, sources };
}

export function runChecks(
  { publications, links, guesses }: Pick<Catalog, 'publications' | 'links' | 'guesses'>,
  report: Report,
): void {
  for (const publication of publications.filter(({ type }) => type !== 'bibitem')) {
    checkFields(publication, report);
    checkValues(publication, report);
    links.previewOf(publication);
    const pdf = links.linksOf(publication).find(({ kind, file }) => kind === 'pdf' && file)?.file;
    checkScholar(publication, pdf && { name: pdf.route, bytes: statSync(pdf.path).size }, report);
  }
  guesses.explain(report);
}
