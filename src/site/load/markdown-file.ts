import type { Locate } from '../../core/options/parse.js';

/** A Markdown file that the user wrote. */
export interface MarkdownFile {
  /** The path from the folder of pages or news, such as `research/silt.md`. */
  name: string;
  /** The path that is shown in messages. */
  file: string;
  /** The text. The front matter is replaced by empty lines, so that line numbers in messages are right. */
  content: string;
  /** The settings in the front matter. */
  data: Readonly<Record<string, unknown>>;
  /** Finds the line of a setting in the front matter. */
  locate: Locate;
  /** The language of the text. Set only on a site with `languages`. */
  language?: string;
  /**
   * The real name of the file, such as `talks.en.md`, whose `name` is `talks.md`. Set only on a site with `languages`.
   */
  nameWithLanguage?: string;
}

export interface MarkdownFolder<Document = MarkdownFile> {
  documents: Document[];
  drafts: MarkdownFile[];
  /** The files that an `{% include %}` has read. */
  included: Set<string>;
}
