import type { EleventyPage } from '../eleventy.js';
import type { Flag } from './tag-arguments.js';

/** One use of a tag, as a template engine has read it. */
export interface TagUse {
  page: EleventyPage;
  /** The named arguments come last, in one object. */
  args: readonly unknown[];
  flags?: readonly Flag[];
  content?: string;
}

/** A tag, for any template engine. */
export interface Tag<Output = string> {
  name: string;
  takesKeys?: boolean;
  isPaired?: boolean;
  render(use: TagUse): Output;
}
