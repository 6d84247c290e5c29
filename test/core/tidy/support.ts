import { catalogOf, entry } from '../../support/library.js';

/** An invented article, with these fields changed. A field set to '' is left out. */
export const work = (key, fields = {}, type = 'article') =>
  entry(
    key,
    Object.fromEntries(
      Object.entries({
        author: 'Quillon, Mara',
        title: `Notes on pond ${key}`,
        [type === 'article' ? 'journal' : 'booktitle']: /^(?:article|in)/.test(type) ? 'Mud Letters' : '',
        year: 2021,
        ...fields,
      }).filter(([, value]) => value !== ''),
    ),
    type,
  );

export const byAuthors = (authors) => authors.map((author, n) => work(`k${n}`, { author }));

export const times = (count, value) => Array(count).fill(value);

export const tidied = (entries, options = {}) => catalogOf(entries.join('\n'), { tidy: true, ...options });

export const listedKeys = (entries, options) => tidied(entries, options).listed.map(({ key }) => key);

export function notesOf(catalog) {
  const notes = [];
  catalog.guesses.explain((note) => notes.push(note));
  return notes;
}
