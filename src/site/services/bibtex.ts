import { contentHash } from '../../core/base/hash.js';
import { escapeTex } from '../../core/text/to-tex.js';
import { isBalanced } from './markup.js';
import type { Work } from './work.js';

export interface KeyedWork extends Pick<Work, 'type' | 'fields'> {
  key: string;
}

/** The value is escaped, so that no reply can end its field or start an entry. */
export const fieldLine = (name: string, value: string): string =>
  `  ${name} = {${(isBalanced(value) ? value : escapeTex(value)).replace(/[\n\r]/g, ' ')}},`;

const entryText = ({ type, key, fields }: KeyedWork): string =>
  [`@${type}{${key},`, ...Object.entries(fields).map(([name, value]) => fieldLine(name, value)), '}\n'].join('\n');

/** The comment makes an empty list a valid file, and its hash makes a rebuild notice a change of the owner's name. */
export const bibtexOf = (works: readonly KeyedWork[], owner = ''): string =>
  [`% Works ${contentHash(owner)}\n`, ...works.map(entryText)].join('\n');
