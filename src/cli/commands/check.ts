import { statSync } from 'node:fs';
import { BibsiteError, type Diagnostic, type Report, UsageError } from '../../core/base/diagnostic.js';
import { checkFields } from '../../core/model/checks/required-fields.js';
import { checkScholar } from '../../core/model/checks/scholar.js';
import { checkValues } from '../../core/model/checks/values.js';
import type { Source } from '../../core/read/source.js';
import type { Question } from '../../core/tidy/question.js';
import { requireFree } from '../../node/publish/manifest.js';
import { outputFolder } from '../../node/publish/output-folder.js';
import type { Catalog } from '../../site/load/catalog.js';
import { unusedPdfs } from '../../site/load/folders/unused-pdfs.js';
import { openQuestionsOf } from '../../site/load/questions.js';
import type { Workspace } from '../../site/load/workspace.js';
import { makeSite } from './make-site.js';

export interface Findings {
  entries: number;
  /** In the order of the files and their lines. */
  diagnostics: Diagnostic[];
  sources: readonly Source[];
  /** Those that are open. */
  questions?: readonly Question[];
}

/** `bibsite check`: all that a build would say, and advice. It makes the site's files, and keeps none. */
export async function check(workspace: Workspace): Promise<Findings> {
  const { options, disk, problems, report } = workspace;
  let catalog: Catalog | undefined;
  const onCatalog = (loaded: Catalog): void => {
    catalog = loaded;
    runChecks(loaded, report);
  };
  try {
    const { site } = await makeSite(workspace, { folder: outputFolder(options, disk), onCatalog });
    const taken = new Set<string>();
    for (const part of site.parts())
      for (const { path, yields } of await part.files()) if (!yields) taken.add(requireFree(path, taken));
    catalog?.styles.saveCaches();
    if (catalog) unusedPdfs(catalog, site.markdown.values(), disk).forEach(report);
  } catch (thrown) {
    if (!catalog || !(thrown instanceof BibsiteError) || thrown instanceof UsageError) throw thrown;
    problems.all.push(thrown.diagnostic);
  }
  const { files = [], publications = [] } = catalog?.library ?? {};
  const sources = files.map(({ source }) => source);
  const rank = ({ file }: Diagnostic): number => sources.findIndex(({ name }) => name === file);
  const diagnostics = problems.all.toSorted((a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0));
  return { entries: publications.length, diagnostics, sources, questions: catalog && openQuestionsOf(catalog) };
}

export function runChecks(
  { publications, links, guesses }: Pick<Catalog, 'publications' | 'links' | 'guesses'>,
  report: Report,
): void {
  for (const publication of publications.filter(({ type }) => type !== 'bibitem')) {
    checkFields(publication, report);
    checkValues(publication, report);
    // Looking for the picture reports one that is missing.
    links.previewOf(publication);
    const pdf = links.linksOf(publication).find(({ kind, file }) => kind === 'pdf' && file)?.file;
    checkScholar(publication, pdf && { name: pdf.route, bytes: statSync(pdf.path).size }, report);
  }
  guesses.explain(report);
}
