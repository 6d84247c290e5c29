// The files in words/, one for each language. The `imports` field of package.json chooses the implementation:
// node/word-files.ts reads a file when it is needed, and browser/editor/word-files.ts has all files compiled in.

/** The language tags that have a file, such as `de` for words/de.json. */
export function wordFileTags(): readonly string[];

/** The words in the file of this tag, which must be one of `wordFileTags()`. */
export function readWordFile(tag: string): Readonly<Record<string, string>>;
