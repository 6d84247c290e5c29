import { wordSet } from '../../../core/base/collections.js';
import { intendedWord } from '../../../core/base/misspelling.js';
import { isFalse, isTrue } from '../../../core/model/fields.js';

const FRONT_MATTER = /^(\s*)---(?:ya?ml)?([^\S\n]*\n(?:[\s\S]*?\n)??)(?:---|\.\.\.)[^\S\n]*(?=\n|$)/;

/** Matches an HTML comment or a Liquid comment. */
const COMMENT = /<!--[\s\S]*?-->|\{%-?\s*comment\b[\s\S]*?endcomment\s*-?%\}/g;
/** Markdown has no comments, so people write `[//]: # (text)` or `[comment]: <> (text)`. */
const MARKDOWN_COMMENT = /^\[(?:comment|\/\/)\]: (?:<>|#).*/gm;

export const withoutComments = (text: string): string => text.replace(COMMENT, '').replace(MARKDOWN_COMMENT, '');

/**
 * Splits a Markdown text into the YAML of its front matter and its body. `settings` keeps the line numbers of the file,
 * and is empty if there is no front matter.
 */
export function splitFrontMatter(text: string): { settings: string; body: string } {
  const [whole = '', before = '', settings = ''] = FRONT_MATTER.exec(text) ?? [];
  return { settings: before + settings, body: text.slice(whole.length) };
}

export const isOn = (value: unknown): boolean => isTrue(String(value));
export const isOff = (value: unknown): boolean => isFalse(String(value));

const HIDES_WHEN_ON = wordSet('draft hidden private unpublished');
const HIDES_WHEN_OFF = wordSet('published publish public');
const SWITCHES = new Set([...HIDES_WHEN_ON, ...HIDES_WHEN_OFF]);

/** A line of front matter that keeps a page from being published. */
interface DraftSwitch {
  name: string;
  /** The switch that was meant, such as `draft` for the typo `darft`. */
  meant: string;
  /** False for a value that is neither true nor false. */
  isClear: boolean;
}

/**
 * Finds the setting that makes a page a draft. A typo must not publish a draft, so a misspelt name counts too, and so
 * does a value that is neither true nor false.
 */
export function draftSwitch(frontMatter: Readonly<Record<string, unknown>>): DraftSwitch | undefined {
  for (const [name, value] of Object.entries(frontMatter)) {
    const typed = name.toLowerCase();
    const meant = SWITCHES.has(typed) ? typed : intendedWord(typed, SWITCHES);
    if (!meant) continue;
    const [hides, shows] = HIDES_WHEN_ON.has(meant) ? [isOn, isOff] : [isOff, isOn];
    if (hides(value)) return { name, meant, isClear: true };
    // An unclear value counts only under the exact name, because "publisher: Pond Press" is not a misspelt `published`.
    if (meant === typed && !shows(value)) return { name, meant, isClear: false };
  }
  return undefined;
}

/**
 * Matches front matter in a wrong form: without a closing line, with a long dash from a word processor, or with Hugo's
 * `+++`.
 */
const BROKEN_FRONT_MATTER = /^\s*(?:(?:[-–—+]{2,}|—).*\n|(?=\w+:))(?:.+(?:\n|$))+/;
/** `draft:true` or `draft = true` */
const LOOSE_SETTING = /^\s*(\w+)\s*[:=]\s*"?(\w*)/gm;

/**
 * Reads the true and false settings from front matter in a wrong form, so that such a mistake does not publish a draft.
 */
export function looseSettings(text: string): Record<string, unknown> {
  const settings = (BROKEN_FRONT_MATTER.exec(text)?.[0] ?? '').matchAll(LOOSE_SETTING);
  const switches = [...settings].filter(([, , value = '']) => isTrue(value) || isFalse(value));
  return Object.fromEntries(switches.map(([, name, value]) => [name, value]));
}
