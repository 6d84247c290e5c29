import { contentHash } from '../../core/base/hash.js';
import { escapeTex } from '../../core/text/to-tex.js';
import { isBalanced } from './markup.js';
import type { Work } from './work.js';

export interface KeyedWork extends Pick<Work, 'type' | 'fields'> {
  key: string;
}

/**
 * One field of an entry. A value with unbalanced braces is escaped, so that a reply cannot end the field or start an
 * entry.
 */
export const fieldLine = (name: string, value: string): string =>
  `  ${name} = {${(isBalanced(value) ? value : escapeTex(value)).replace(/[\n\r]/g, ' ')}},`;

const entryText = ({ type, key, fields }: KeyedWork): string =>
  [`@${type}{${key},`, ...Object.entries(fields).map(([name, value]) => fieldLine(name, value)), '}\n'].join('\n');

/**
 * Writes works as a .bib file. The comment at the top makes an empty list a valid file. It contains a hash of the
 * owner's name, so that a change of that name triggers a rebuild.
 */
export const bibtexOf = (works: readonly KeyedWork[], owner = ''): string =>
  [`% Works ${contentHash(owner)}\n`, ...works.map(entryText)].join('\n');
