import { once } from '../../core/base/lazy.js';
import type { Publication, ShownEntry } from '../../core/model/publication.js';
import { plainText } from '../../core/text/rich.js';
import type { Language } from '../../core/words/language.js';
import { isPdfAddress } from '../load/links/distinct-links.js';
import type { LinkResolver } from '../load/links/link-resolver.js';
import { citationFilesOf } from '../render/entry/citation-files.js';
import type { EntryPageData } from '../render/page-data.js';
import type { Page } from './page.js';
import { redirectPage } from './redirects.js';
import type { SiteAddresses } from './site-addresses.js';

interface EntryPageInputs {
  addresses: SiteAddresses;
  links: LinkResolver;
  language: Language;
  shown(publication: Publication): ShownEntry;
  related(publication: Publication): Publication[];
  topicsOf(publication: Publication): EntryPageData['topics'];
}

/** The page of an entry, and the redirects from its former keys. */
export function entryPages(publication: Publication, inputs: EntryPageInputs): Page[] {
  const { addresses } = inputs;
  const path = addresses.pathOf(publication) ?? '';
  const title = plainText(inputs.shown(publication).heading);
  // Search engines should list the page in the first language, because only that page has the tags for Google Scholar.
  const canonical = addresses.folder ? (addresses.absoluteAtRoot(path) ?? addresses.linkAtRoot(path)) : undefined;
  const formerPaths = publication.formerKeys.flatMap((key) => addresses.claim(key, publication) ?? []);
  return [
    { path, title, canonical, data: () => entryData(publication, path, inputs) },
    ...formerPaths.map((former) => redirectPage(former, { path, title }, addresses)),
  ];
}

function entryData(
  publication: Publication,
  path: string,
  { addresses, links, language, related, topicsOf }: EntryPageInputs,
): EntryPageData {
  const all = links.linksOf(publication);
  // Google Scholar only accepts a PDF that is in the same folder as the page.
  const pdfs = all.filter(({ kind }) => kind === 'pdf');
  const pdf = pdfs.find(({ file }) => file)?.file;
  const pdfPath = pdf && addresses.filePath(publication, pdf);
  const freeCopy = all.find(({ kind, href }) => kind === 'openaccess' && isPdfAddress(href));
  const url = addresses.absoluteAtRoot(path);
  const pdfUrl = pdfPath && addresses.absoluteAtRoot(pdfPath);
  // The pages of all languages share one record for Zotero. A relative link to the PDF would work from only one of
  // them.
  const recordPdf = (addresses.languageFolders.length && pdfUrl) || pdfPath?.split('/').at(-1);
  const beside = addresses.beside(publication, '');
  return {
    kind: 'entry',
    publication,
    related: related(publication),
    topics: topicsOf(publication),
    path,
    url,
    pdfUrl,
    isCanonical: !addresses.folder,
    beside,
    citations: once(() => citationFilesOf(publication, beside, language)),
    recordUrls: { page: url, pdf: recordPdf ?? pdfs[0]?.href ?? freeCopy?.href },
  };
}
