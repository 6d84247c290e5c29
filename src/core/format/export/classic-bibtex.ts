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

// Converts biblatex's types and fields to those of classic BibTeX. BibTeX's styles ignore the types and fields of
// biblatex, and would print such an entry without its venue.

const CLASSIC_TYPES = wordSet(`article book booklet conference inbook incollection inproceedings manual mastersthesis
  misc phdthesis proceedings techreport unpublished`);

/**
 * These kinds are exported as @misc with the kind in `entrysubtype`, so that reading the export gives the same kind.
 */
const KINDS_IN_MISC = wordSet('online patent talk');

const CLASSIC_NAMES = table({ journaltitle: 'journal', location: 'address', eid: 'pages' });

/** The field in which each type's venue is printed. */
const VENUE_FIELDS = tableByValue({
  journal: 'article',
  booktitle: 'conference inproceedings incollection',
  school: 'mastersthesis phdthesis',
  institution: 'techreport',
});

/** What BibTeX's styles print for these entry types when there is no `type` field. */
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
  // biblatex's @inbook, which has a booktitle, is BibTeX's @incollection.
  if (type === 'inbook') {
    const hasOwnBooktitle = fieldValue(publication.entry, 'booktitle') !== undefined;
    if (hasOwnBooktitle || (fields.has('booktitle') && !fields.has('chapter'))) return 'incollection';
  }
  if (CLASSIC_TYPES.has(type)) return type;
  // @phdthesis and @mastersthesis each name a degree, so a thesis of unknown degree is exported as biblatex's @thesis.
  const isPhd = kind === 'thesis' ? isDoctorate(genreOf(publication, english)) : undefined;
  if (isPhd !== undefined) return isPhd ? 'phdthesis' : 'mastersthesis';
  if (kind === 'chapter' && !publication.venue.length && !fields.has('maintitle')) return 'book';
  return typeIn('bibtex', kind);
}

/**
 * Changes `tex` in place: moves values from the fields of biblatex and reference managers to the fields that BibTeX
 * prints for this type.
 */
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
    fill(
      venueField,
      venueField === 'institution' || isPreprint ? venueWithDetails(publication) : toTex(publication.venue),
    );
  if (tex.has('maintitle') && (type === 'book' || venueField === 'booktitle')) {
    joinSubtitle(tex, 'maintitle', 'mainsubtitle');
    if (type !== 'book') move('maintitle', 'booktitle');
    // BibTeX prints `volume` and `series` as "Volume 2 of Collected Works", which also suits a multi-volume work.
    if (tex.has('volume')) move('maintitle', 'series');
  }
  if (IMPLIED_GENRES.has(type) && (tex.has('type') || publication.type !== type)) {
    const genre = genreOf(publication, english);
    const isTyped = genre === publication.text('type');
    if (!isTyped) tex.set('type', genre === IMPLIED_GENRES.get(type) ? '' : textToTex(genre));
  }
  if (type === 'unpublished') fill('note', tex.get('howpublished') || venueWithDetails(publication));
  else if ((type === 'misc' || !CLASSIC_TYPES.has(type)) && publication.type !== 'bibitem')
    fill('howpublished', venueWithDetails(publication));
  if (type === 'misc' && publication.type !== type && KINDS_IN_MISC.has(publication.kind))
    fill('entrysubtype', publication.kind);
}

function joinSubtitle(tex: TexFields, main: string, sub: string): void {
  const [title, subtitle] = [tex.get(main), tex.get(sub)];
  if (!title || !subtitle) return;
  tex.set(main, `${title}${/[.:?!]\}*$/.test(title) ? '' : ':'} ${subtitle}`).delete(sub);
}

/** The venue together with a number or place, for types that have a single field for both, such as `howpublished`. */
function venueWithDetails(publication: Publication): string {
  const { kind, preprintServer } = publication;
  const field = (name: string): string => fieldTex(publication, name);
  const number = textToTex(numberOf(publication));
  const genre = textToTex(genreOf(publication, english));
  if (preprintServer === 'arXiv' && publication.preprintNumber) return number;
  if (kind === 'patent') return `${genre} ${number}`.trim();
  const publishedIn = toTex(publication.venue) || field('organization') || field('publisher') || field('institution');
  if (kind === 'thesis') return [genre, publishedIn].filter(Boolean).join(', ');
  const detail = kind === 'talk' ? textToTex(placeOf(publication, english)) : kind === 'preprint' && number;
  if (publishedIn) return detail ? `${publishedIn}, ${detail}` : publishedIn;
  const url = kind === 'online' || kind === 'software' || kind === 'dataset' ? typedUrlOf(publication) : '';
  return url && `\\url{${urlToTex(url)}}`;
}
