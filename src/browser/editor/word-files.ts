// The browser's side of core/words/word-files.d.ts.

import tables from 'bibsite:words';

export const wordFileTags = (): string[] => [...tables.keys()];

export const readWordFile = (tag: string): Readonly<Record<string, string>> => tables.get(tag) ?? {};
