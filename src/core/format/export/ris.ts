import { isoText } from '../../model/dates.js';
import { familyWithParticle, type Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { plainText } from '../../text/rich.js';
import { safeUrl } from '../../text/url.js';
import { arxivUrl } from '../../vocabulary/identifiers.js';
import type { Language } from '../../words/language.js';
import { containerName, genreOf, pageRange } from '../describe.js';
import { typeIn } from '../kind-names.js';
import { hyphenatedPages, issuerOf, numberOf, placeOf, seriesOf } from './record-values.js';

/** A final comma tells reference managers that a name is an organisation's. */
const risName = (name: Name): string =>
  name.isOrganisation
    ? `${name.family},`
    : [familyWithParticle(name), name.given, name.suffix].filter(Boolean).join(', ');

/**
 * An entry as a RIS record. citation-js is not used, because it breaks values after 70 characters, even inside words
 * and URLs.
 */
export function toRis(publication: Publication, language: Language, authors = publication.authors): string {
  const { kind, date } = publication;
  const type = typeIn('ris', kind);
  let text = `TY  - ${type}\n`;
  const add = (tag: string, value: string | undefined | false): void => {
    if (value) text += `${tag}  - ${value}\n`;
  };
  const isBook = type === 'BOOK';
  const isNumbered = kind === 'report' || kind === 'patent' || kind === 'standard';
  const [firstPage, lastPage] = publication.pages.includes(',')
    ? [hyphenatedPages(publication)]
    : pageRange(publication);
  add('ID', publication.key);
  for (const name of authors.names) add('AU', risName(name));
  for (const name of publication.editors.names) add(isBook ? 'A3' : 'A2', risName(name));
  for (const name of publication.translators.names) add('A4', risName(name));
  add('TI', plainText(publication.titleAsTyped));
  add('ST', publication.text('shorttitle'));
  const container = containerName(publication);
  add('T2', container);
  // Zotero reads T2 as the name of the conference, so the title of the proceedings is repeated in C3.
  if (kind === 'inproceedings') add('C3', container);
  add(isBook ? 'T2' : 'T3', seriesOf(publication));
  add('PY', date && String(date.year));
  add('DA', date?.month ? isoText(date).replaceAll('-', '/') : undefined);
  add('VL', publication.text('volume'));
  add(isNumbered ? 'SN' : kind === 'preprint' ? 'M1' : 'IS', numberOf(publication));
  add('SP', firstPage);
  add('EP', lastPage);
  add('ET', publication.text('edition') || publication.text('version'));
  add('M3', genreOf(publication, language));
  add('PB', issuerOf(publication));
  add(kind === 'patent' ? 'C3' : 'CY', placeOf(publication, language));
  add('SN', !isNumbered && (publication.text('isbn') || publication.text('issn')));
  add('DO', publication.doi);
  add('UR', safeUrl(publication.verbatim('url')) ?? (publication.arxiv && arxivUrl(publication.arxiv)));
  for (const keyword of publication.keywords) add('KW', keyword);
  add('LA', kind !== 'software' && publication.text('language'));
  add('N1', publication.text('note'));
  add('AB', publication.text('abstract'));
  return `${text}ER  - \n`;
}
