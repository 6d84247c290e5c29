import * as v from 'valibot';
import { flag, option, text } from './shapes.js';

/** YAML reads `year: 2024` as a number and `selected: true` as a boolean. The value null removes the field. */
const fieldValue = v.nullable(v.union([text, v.number(), flag, v.array(text)]));
const spellings = v.record(text, v.nullable(text));

/** The owner's changes to entries, which are kept in the config so that the sources stay as they are. */
export const CORRECTION_OPTIONS = {
  corrections: option(
    v.strictObject({
      works: option(
        v.record(text, v.nullable(v.record(text, fieldValue))),
        'For each key or `doi:DOI`, the fields to set. `null` removes a field. `entrytype` sets the type. `was` is the title in the source, which finds the work if its key changes.',
      ),
      names: option(spellings, 'Maps a name, as the site shows it, to the correct name.'),
      venues: option(spellings, 'Maps a journal, book or school, as the site shows it, to the correct name.'),
      keywords: option(spellings, 'Maps a keyword to the correct keyword. `null` removes the keyword.'),
    }),
    '[Changes to your entries](corrections.md) that still apply after you export your .bib file again.',
  ),
};
