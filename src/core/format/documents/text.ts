import type { Block } from './blocks.js';
import { unicodeText } from './spans.js';

/** Plain text: one line for each paragraph, with an empty line between. */
export const toText = (blocks: readonly Block[]): string =>
  blocks.map(({ spans, label }) => `${label ? `${label} ` : ''}${spans.map(unicodeText).join('')}\n`).join('\n');
