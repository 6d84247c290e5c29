import type { Locate } from '../../core/options/parse.js';

/** A Markdown file that the user wrote. */
export interface MarkdownFile {
  /** From its folder. */
  name: string;
  /** As messages show it. */
  file: string;
  /** Its front matter is blanked, so that line numbers hold. */
  content: string;
  data: Readonly<Record<string, unknown>>;
  /** Finds the line of a setting in its front matter. */
  locate: Locate;
  /** The language that it is written in. Set only on a site with `languages`. */
  language?: string;
  /** On such a site, `name` is `talks.md` for `talks.en.md` too. This is the file's real name. */
  nameWithLanguage?: string;
}

export interface MarkdownFolder<Document = MarkdownFile> {
  documents: Document[];
  drafts: MarkdownFile[];
  /** The files that an `{% include %}` has read. */
  included: Set<string>;
}
