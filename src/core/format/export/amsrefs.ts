import { isoText } from '../../model/dates.js';
import { isAtInstitution, isInBook } from '../../model/kinds.js';
import type { NameList } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { textToTex, toTex, urlToTex } from '../../text/to-tex.js';
import { arxivUrl } from '../../vocabulary/identifiers.js';
import type { Language } from '../../words/language.js';
import { genreOf } from '../describe.js';
import { typeIn } from '../kind-names.js';
import { typedUrlOf } from './record-values.js';
import { asArgument, fieldTex, nameTex, pagesTex, texKey } from './tex-values.js';

type Pair = readonly [name: string, value: string | undefined];

const people = (role: string, { names, hasOthers }: NameList): Pair[] => [
  ...names.map((name): Pair => [role, nameTex(name, 'last')]),
  // \etaltext is used because amsrefs fails on the usual "others" after nine or more names.
  [role, hasOthers ? '\\etaltext' : undefined],
];

const pairsText = (pairs: readonly Pair[], indent: string): string =>
  pairs.map(([name, value]) => (value ? `${indent}${name}={${value}},\n` : '')).join('');

/** An entry as a `\bib` record of the LaTeX package amsrefs. */
export function toAmsrefs(publication: Publication, language: Language, label?: string): string {
  const { kind, date, status, arxiv } = publication;
  const copy = (...names: string[]): Pair[] => names.map((name) => [name, fieldTex(publication, name)]);
  const venue = toTex(publication.venue);
  const book = [
    ...people('editor', publication.editors),
    ...copy('series', 'volume', 'edition', 'publisher', 'address'),
  ];
  const inner = isInBook(kind) ? pairsText([['title', venue], ...book], '    ') : '';
  const pairs: Pair[] = [
    ['label', label && textToTex(label)],
    ...people('author', publication.authors),
    ...people('translator', publication.translators),
    ['title', toTex(publication.heading)],
    ...(isInBook(kind) ? [['book', inner && `\n${inner}  `] as const] : book),
    ['journal', kind === 'article' || kind === 'preprint' ? venue : undefined],
    ['organization', isAtInstitution(kind) ? venue : fieldTex(publication, 'organization')],
    ['type', isAtInstitution(kind) ? textToTex(genreOf(publication, language)) : undefined],
    ['date', date && (date.end && !date.month ? `${date.year}/${date.end.year}` : isoText(date))],
    ['status', status && textToTex(language.midSentence(status))],
    ...copy('number', 'isbn', 'issn'),
    ['note', [kind === 'talk' && venue, fieldTex(publication, 'note')].filter(Boolean).join('. ')],
    ['pages', pagesTex(publication)],
    ['doi', publication.doi && textToTex(publication.doi)],
    ['eprint', arxiv && arxivUrl(arxiv)],
    ['url', urlToTex(typedUrlOf(publication))],
    ['review', /\d+/.exec(publication.text('mrnumber'))?.[0].replace(/.+/, '\\MR{$&}')],
  ];
  return `\\bib{${texKey(publication)}}{${typeIn('amsrefs', kind)}}{\n${asArgument(pairsText(pairs, '  '))}}\n`;
}
