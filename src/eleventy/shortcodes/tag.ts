import type { EleventyPage } from '../eleventy.js';
import type { Flag } from './tag-arguments.js';

/** One use of a tag, after the template engine has evaluated its arguments. */
export interface TagUse {
  page: EleventyPage;
  /** The named arguments come last, in one object. */
  args: readonly unknown[];
  flags?: readonly Flag[];
  content?: string;
}

/** The definition of a tag, which is the same for Liquid and Nunjucks. */
export interface Tag<Output = string> {
  name: string;
  /** Whether the first arguments are citation keys, which need no quotes. */
  takesKeys?: boolean;
  isPaired?: boolean;
  render(use: TagUse): Output;
}
