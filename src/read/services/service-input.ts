import { contentHash } from '../../base/hash.js';
import { escapeTex } from '../../text/to-tex.js';
import type { Input } from '../read.js';
import { isBalanced } from './markup.js';
import type { Work } from './work.js';

/** BibTeX that is made from the replies of the metadata services. */
export interface ServiceInput extends Input {
  /**
   * `works` are those of a source. `published` are the published versions of a source's preprints. Each entry of `facts`
   * holds more fields for the entry whose id its key stands for.
   */
  role: 'works' | 'published' | 'facts';
  /** The services whose data it holds. */
  services: readonly string[];
  /** The ORCID record that lists these works. A lab's member, and a private name, give no `owner`. */
  record?: { orcid: string; owner?: string };
  /** With `facts`: an entry that has only an id gets its other fields here. */
  completesEntries?: boolean;
}

export const isServiceInput = (input: Input): input is ServiceInput => 'services' in input;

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
