import { contentHash } from '../base/hash.js';
import { escapeTex } from '../text/to-tex.js';
import { isBalanced } from './markup.js';
import type { Work } from './work.js';

export interface KeyedWork extends Pick<Work, 'type' | 'fields'> {
  key: string;
}

/**
 * Works as BibTeX text. Values are escaped, so that no reply can end a field or start an entry. The opening comment
 * makes an empty list a valid file, and its hash makes a rebuild notice a change of the owner's name.
 */
export function bibtexOf(works: readonly KeyedWork[], owner = ''): string {
  const line = ([name, value]: [string, string]): string =>
    `  ${name} = {${(isBalanced(value) ? value : escapeTex(value)).replace(/[\n\r]/g, ' ')}},\n`;
  const entries = works.map(
    ({ type, key, fields }) => `@${type}{${key},\n${Object.entries(fields).map(line).join('')}}\n`,
  );
  return [`% Works ${contentHash(owner)}\n`, ...entries].join('\n');
}
