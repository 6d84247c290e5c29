import type { Publication } from '../../model/publication.js';
import { textToTex, toTex, urlToTex } from '../../text/to-tex.js';
import { containerOf, publisherOf } from '../describe.js';
import { typedUrlOf } from './record-values.js';
import { asArgument, fieldTex, namesTex, pagesTex, texKey } from './tex-values.js';

/** An entry as a `\lit` record of the LaTeX package litbib. */
export function toLitbib(publication: Publication, label?: string): string {
  const container = toTex(containerOf(publication));
  const url = urlToTex(typedUrlOf(publication));
  const values = {
    authors: namesTex(publication.creators),
    year: publication.date ? String(publication.date.year) : fieldTex(publication, 'year'),
    title: toTex(publication.heading),
    inTitle: container,
    inEditors: container && namesTex(publication.editors),
    [container ? 'inVolume' : 'volume']: fieldTex(publication, 'volume'),
    [container ? 'inIssue' : 'issue']: fieldTex(publication, 'number'),
    inPages: pagesTex(publication),
    [container ? 'inIsbn' : 'isbn']: fieldTex(publication, 'isbn'),
    doi: textToTex(publication.doi ?? ''),
    pubLocation: fieldTex(publication, 'address'),
    pubPublisher: publication.kind === 'article' ? '' : textToTex(publisherOf(publication)),
    addInetSrc: url && `\\protect\\url{${url}}`,
    addInetDate: fieldTex(publication, 'urldate'),
    addNote: fieldTex(publication, 'note'),
    label: label && textToTex(label),
  };
  // The package strips one pair of braces, so a value that starts with a brace needs an extra pair.
  const lines = Object.entries(values).flatMap(([name, value]) =>
    value ? `  ${name} = ${/[,=]|^\{/.test(value) ? `{${value}}` : value}` : [],
  );
  return `\\lit{\n${asArgument(lines.join(',\n'))}\n}{${texKey(publication)}}\n`;
}
