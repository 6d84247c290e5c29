import english from '../../../words/en.json' with { type: 'json' };

/**
 * The English words of a site, which are compiled in because every language falls back on them. In a word, `{n}` and
 * `{names}` are placeholders, and a bar separates the singular from the plural: "{n} page|{n} pages".
 */
export const en = english;

export type Word = keyof typeof en;
export type WordTable = Readonly<Record<Word, string>>;
