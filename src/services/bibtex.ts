import { contentHash } from '../base/hash.js';
import { escapeTex } from '../text/to-tex.js';
import { isBalanced } from './markup.js';
import type { Work } from './work.js';

export interface KeyedWork extends Pick<Work, 'type' | 'fields'> {
  key: string;
}

/**
 * No value can end its field or start a line, whatever a reply held. The comment makes even no entries a bibliography,
 * and lets a change of the owner's name show as a change of the text.
 */
export function bibtexOf(works: readonly KeyedWork[], owner = ''): string {
  const line = ([name, value]: [string, string]): string =>
    `  ${name} = {${(isBalanced(value) ? value : escapeTex(value)).replace(/[\n\r]/g, ' ')}},\n`;
  const entries = works.map(
    ({ type, key, fields }) => `@${type}{${key},\n${Object.entries(fields).map(line).join('')}}\n`,
  );
  return [`% Works ${contentHash(owner)}\n`, ...entries].join('\n');
}
