import { table, tableByValue, wordSet } from '../../base/collections.js';
import type { Publication } from '../../model/publication.js';
import { fieldValue } from '../../read/raw.js';
import { textToTex, toTex, urlToTex } from '../../text/to-tex.js';
import { isDoctorate } from '../../vocabulary/degrees.js';
import { Language } from '../../words/language.js';
import { genreOf } from '../describe.js';
import { typeIn } from '../kind-names.js';
import { numberOf, placeOf, typedUrlOf } from './record-values.js';
import { fieldTex } from './tex-values.js';

// BibTeX's styles ignore biblatex's types and fields, and would print such an entry without its venue.

const CLASSIC_TYPES = wordSet(`article book booklet conference inbook incollection inproceedings manual mastersthesis
  misc phdthesis proceedings techreport unpublished`);

/** These go out as @misc with their kind in `entrysubtype`, so that reading them back gives the same kind. */
const KINDS_IN_MISC = wordSet('online patent talk');

const CLASSIC_NAMES = table({ journaltitle: 'journal', location: 'address', eid: 'pages' });

/** The field in which each type's venue is printed. */
const VENUE_FIELDS = tableByValue({
  journal: 'article',
  booktitle: 'conference inproceedings incollection',
  school: 'mastersthesis phdthesis',
  institution: 'techreport',
});

/** What a style prints for a type that has no `type` field. */
const IMPLIED_GENRES = table({
  phdthesis: 'PhD thesis',
  mastersthesis: "Master's thesis",
  techreport: 'Technical report',
});

const english = new Language();

/** TeX by field name. An empty value leaves the field out. */
export type TexFields = Map<string, string>;

export const classicName = (name: string, { fields }: Publication): string => {
  const classic = CLASSIC_NAMES.get(name);
  return classic && !fields.has(classic) ? classic : name;
};

export function classicType(publication: Publication): string {
  const { type, kind, fields } = publication;
  const hasOwnBooktitle = type === 'inbook' && fieldValue(publication.entry, 'booktitle') !== undefined;
  // biblatex's @inbook, which has a booktitle, is BibTeX's @incollection.
  if (hasOwnBooktitle || (type === 'inbook' && fields.has('booktitle') && !fields.has('chapter')))
    return 'incollection';
  if (CLASSIC_TYPES.has(type)) return type;
  // BibTeX's two types each name a degree, so a thesis of unknown degree keeps biblatex's.
  const isPhd = kind === 'thesis' ? isDoctorate(genreOf(publication, english)) : undefined;
  if (isPhd !== undefined) return isPhd ? 'phdthesis' : 'mastersthesis';
  if (kind === 'chapter' && !publication.venue.length && !fields.has('maintitle')) return 'book';
  return typeIn('bibtex', kind);
}

/** Moves facts from the fields of biblatex and the exporters into those that BibTeX prints for this type. */
export function makeClassic(tex: TexFields, type: string, publication: Publication): void {
  const fill = (name: string, value: string): void => {
    if (!tex.get(name)) tex.set(name, value);
  };
  const move = (from: string, to: string): void => {
    if (!tex.has(from) || tex.get(to)) return;
    tex.set(to, tex.get(from) ?? '').delete(from);
  };
  joinSubtitle(tex, 'title', 'subtitle');
  joinSubtitle(tex, 'booktitle', 'booksubtitle');
  const isPreprint = publication.kind === 'preprint';
  const venueField = VENUE_FIELDS.get(type);
  if (type === 'techreport' && !publication.preprintServer) fill('number', textToTex(numberOf(publication)));
  if (type === 'manual') move('publisher', 'organization');
  if (venueField === 'school') move('institution', 'school');
  if (venueField && !tex.has(venueField))
    fill(venueField, venueField === 'institution' || isPreprint ? whereToFind(publication) : toTex(publication.venue));
  if (tex.has('maintitle') && (type === 'book' || venueField === 'booktitle')) {
    joinSubtitle(tex, 'maintitle', 'mainsubtitle');
    if (type !== 'book') move('maintitle', 'booktitle');
    // "Volume 2 of Collected Works" is how BibTeX prints a series.
    if (tex.has('volume')) move('maintitle', 'series');
  }
  if (IMPLIED_GENRES.has(type) && (tex.has('type') || publication.type !== type)) {
    const genre = genreOf(publication, english);
    const isTyped = genre === publication.text('type');
    if (!isTyped) tex.set('type', genre === IMPLIED_GENRES.get(type) ? '' : textToTex(genre));
  }
  if (type === 'unpublished') fill('note', tex.get('howpublished') || whereToFind(publication));
  else if ((type === 'misc' || !CLASSIC_TYPES.has(type)) && publication.type !== 'bibitem')
    fill('howpublished', whereToFind(publication));
  if (type === 'misc' && publication.type !== type && KINDS_IN_MISC.has(publication.kind))
    fill('entrysubtype', publication.kind);
}

function joinSubtitle(tex: TexFields, main: string, sub: string): void {
  const [title, subtitle] = [tex.get(main), tex.get(sub)];
  if (!title || !subtitle) return;
  tex.set(main, `${title}${/[.:?!]\}*$/.test(title) ? '' : ':'} ${subtitle}`).delete(sub);
}

/** The venue, with what else finds the work there, for a type that has one field for it all. */
function whereToFind(publication: Publication): string {
  const { kind, preprintServer } = publication;
  const field = (name: string): string => fieldTex(publication, name);
  const number = textToTex(numberOf(publication));
  if (preprintServer === 'arXiv' && publication.preprintNumber) return number;
  if (kind === 'patent') return `${textToTex(genreOf(publication, english))} ${number}`.trim();
  const publishedIn = toTex(publication.venue) || field('organization') || field('publisher') || field('institution');
  if (kind === 'thesis') return [textToTex(genreOf(publication, english)), publishedIn].filter(Boolean).join(', ');
  const detail = kind === 'talk' ? textToTex(placeOf(publication, english)) : kind === 'preprint' && number;
  if (publishedIn) return detail ? `${publishedIn}, ${detail}` : publishedIn;
  const url = kind === 'online' || kind === 'software' || kind === 'dataset' ? typedUrlOf(publication) : '';
  return url && `\\url{${urlToTex(url)}}`;
}
