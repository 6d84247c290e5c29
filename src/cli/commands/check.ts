import { BibsiteError, type Diagnostic, UsageError } from '../../core/base/diagnostic.js';
import type { Source } from '../../core/read/source.js';
import type { Question } from '../../core/tidy/question.js';
import { eleventyMarkdown } from '../../eleventy/render-markdown.js';
import { requireFree } from '../../node/publish/manifest.js';
import { Output } from '../../node/publish/output.js';
import type { NodeWorkspace } from '../../node/workspace.js';
import type { Catalog } from '../../site/load/catalog.js';
import { runChecks } from '../../site/load/checks.js';
import { unusedPdfs } from '../../site/load/folders/unused-pdfs.js';
import { openQuestionsOf } from '../../site/load/questions.js';
import { makeSite } from '../../site/make-site.js';

export interface Findings {
  entries: number;
  /** Sorted by file, then by line. */
  diagnostics: Diagnostic[];
  sources: readonly Source[];
  /** The questions that the owner has not answered yet. */
  questions?: readonly Question[];
}

/**
 * `bibsite check`: collects the diagnostics of a build, and adds advice. It renders the site but writes no file of it.
 */
export async function check(workspace: NodeWorkspace): Promise<Findings> {
  const { disk, problems, report } = workspace;
  let catalog: Catalog | undefined;
  const output = new Output(workspace);
  const onCatalog = (loaded: Catalog): void => {
    catalog = loaded;
    runChecks(loaded, workspace);
    output.guard(loaded);
  };
  try {
    const { site } = await makeSite(output.workspace, { renderMarkdown: eleventyMarkdown(report), onCatalog });
    const taken = new Set<string>();
    for (const part of site.parts())
      for (const { path, yields } of await part.files()) if (!yields) taken.add(requireFree(path, taken));
    if (catalog) unusedPdfs(catalog, site.markdown.values(), disk).forEach(report);
  } catch (thrown) {
    // Once the sources are loaded, an error in the site is listed with the other diagnostics.
    if (!catalog || !(thrown instanceof BibsiteError) || thrown instanceof UsageError) throw thrown;
    problems.all.push(thrown.diagnostic);
  }
  const { files = [], publications = [] } = catalog?.library ?? {};
  const sources = files.map(({ source }) => source);
  const rank = ({ file }: Diagnostic): number => sources.findIndex(({ name }) => name === file);
  const diagnostics = problems.all.toSorted((a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0));
  return { entries: publications.length, diagnostics, sources, questions: catalog && openQuestionsOf(catalog) };
}
