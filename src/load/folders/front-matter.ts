import { wordSet } from '../../base/collections.js';
import { intendedWord } from '../../base/misspelling.js';
import { isFalse, isTrue } from '../../model/fields.js';

const HIDES_WHEN_ON = wordSet('draft hidden private unpublished');
const HIDES_WHEN_OFF = wordSet('published publish public');
const SWITCHES = new Set([...HIDES_WHEN_ON, ...HIDES_WHEN_OFF]);

/** A line of front matter that keeps a page from being published. */
export interface DraftSwitch {
  name: string;
  /** The switch that the name means. They differ where the name has a typo. */
  meant: string;
  /** False for a value that is neither true nor false. */
  isClear: boolean;
}

/** As with an entry's `hidden`, a typo must not publish a draft: only a switch that clearly says "public" does. */
export function draftSwitch(frontMatter: Readonly<Record<string, unknown>>): DraftSwitch | undefined {
  for (const [name, value] of Object.entries(frontMatter)) {
    const typed = name.toLowerCase();
    const meant = SWITCHES.has(typed) ? typed : intendedWord(typed, SWITCHES);
    if (!meant) continue;
    const [hides, shows] = HIDES_WHEN_ON.has(meant) ? [isTrue, isFalse] : [isFalse, isTrue];
    if (hides(String(value))) return { name, meant, isClear: true };
    // "publisher: Pond Press" is no misspelt switch.
    if (meant === typed && !shows(String(value))) return { name, meant, isClear: false };
  }
  return undefined;
}
