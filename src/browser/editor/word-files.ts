// Implements core/words/word-files.d.ts for the browser. The words of all languages are compiled into the editor.

import tables from 'bibsite:words';

export const wordFileTags = (): string[] => [...tables.keys()];

export const readWordFile = (tag: string): Readonly<Record<string, string>> => tables.get(tag) ?? {};
