import type { Report } from '../../core/base/diagnostic.js';
import { checkFields } from '../../core/model/checks/required-fields.js';
import { checkScholar, type ScholarPage } from '../../core/model/checks/scholar.js';
import { checkValues } from '../../core/model/checks/values.js';
import type { Disk } from '../host.js';
import type { Catalog } from './catalog.js';

/** Reports the advice that `check` and the editor give in addition to a build's warnings. */
export function runChecks(
  { publications, links, guesses, thisMonth }: Pick<Catalog, 'publications' | 'links' | 'guesses' | 'thisMonth'>,
  { disk, report }: { disk: Disk; report: Report },
): void {
  const pages: ScholarPage[] = [];
  for (const publication of publications.filter(({ type }) => type !== 'bibitem')) {
    checkFields(publication, report);
    checkValues(publication, thisMonth(), report);
    // This call reports a missing preview picture.
    links.previewOf(publication);
    const pdf = links.linksOf(publication).find(({ kind, file }) => kind === 'pdf' && file)?.file;
    pages.push({ publication, pdf: pdf && { name: pdf.route, bytes: disk.sizeOf(pdf.path) } });
  }
  checkScholar(pages, report);
  guesses.explain(report);
}
