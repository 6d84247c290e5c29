import type { Report } from '../../core/base/diagnostic.js';
import { checkFields } from '../../core/model/checks/required-fields.js';
import { checkScholar } from '../../core/model/checks/scholar.js';
import { checkValues } from '../../core/model/checks/values.js';
import type { Disk } from '../host.js';
import type { Catalog } from './catalog.js';

/** The advice that `check` and the editor give beyond a build's warnings. */
export function runChecks(
  { publications, links, guesses }: Pick<Catalog, 'publications' | 'links' | 'guesses'>,
  { disk, report }: { disk: Disk; report: Report },
): void {
  for (const publication of publications.filter(({ type }) => type !== 'bibitem')) {
    checkFields(publication, report);
    checkValues(publication, report);
    // Looking for the picture reports one that is missing.
    links.previewOf(publication);
    const pdf = links.linksOf(publication).find(({ kind, file }) => kind === 'pdf' && file)?.file;
    checkScholar(publication, pdf && { name: pdf.route, bytes: disk.sizeOf(pdf.path) }, report);
  }
  guesses.explain(report);
}
