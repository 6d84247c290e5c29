import { once } from '../base/lazy.js';
import type { LinkResolver } from '../load/links/link-resolver.js';
import type { Publication } from '../model/publication.js';
import type { EntryPageData } from '../render/page-data.js';
import { plainText } from '../text/rich.js';
import type { Language } from '../words/language.js';
import { CITATION_FILES } from './files/citation-files.js';
import type { Page } from './page.js';
import { redirectPage } from './redirects.js';
import type { SiteAddresses } from './site-addresses.js';

interface Needs {
  addresses: SiteAddresses;
  links: LinkResolver;
  language: Language;
}

/** The page of an entry, and the redirects from its former keys. */
export function entryPages(publication: Publication, needs: Needs): Page[] {
  const { addresses } = needs;
  const path = addresses.pathOf(publication) ?? '';
  const title = plainText(publication.heading);
  const formerPaths = publication.formerKeys.flatMap((key) => addresses.claim(key) ?? []);
  return [
    { path, title, data: () => entryData(publication, path, needs) },
    ...formerPaths.map((former) => redirectPage(former, { path, title }, addresses)),
  ];
}

function entryData(publication: Publication, path: string, { addresses, links, language }: Needs): EntryPageData {
  // Google Scholar takes only a PDF in the page's own folder.
  const pdf = links.linksOf(publication).find(({ kind, file }) => kind === 'pdf' && file)?.file;
  return {
    kind: 'entry',
    publication,
    path,
    url: addresses.absolute(path),
    pdfUrl: pdf && addresses.absolute(addresses.filePath(publication, pdf)),
    citations: once(() =>
      CITATION_FILES.map(({ name, file, write }) => ({
        name,
        path: addresses.beside(publication, file),
        text: write(publication, language),
      })),
    ),
  };
}
