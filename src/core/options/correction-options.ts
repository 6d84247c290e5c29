import * as v from 'valibot';
import { flag, option, text } from './shapes.js';

/** YAML reads `year: 2024` as a number and `selected: true` as a boolean. Null removes a field. */
const fieldValue = v.nullable(v.union([text, v.number(), flag, v.array(text)]));
const spellings = v.record(text, v.nullable(text));

/** What the owner says about the sources without editing them. */
export const CORRECTION_OPTIONS = {
  corrections: option(
    v.strictObject({
      works: option(
        v.record(text, v.nullable(v.record(text, fieldValue))),
        'For a key or `doi:DOI`, the fields to set. `null` removes a field, `entrytype` sets the type, and `was` gives the title in the source.',
      ),
      names: option(spellings, 'A name as it is shown, and what it should be in every entry.'),
      venues: option(spellings, 'A journal, book or school as it is shown, and what it should be in every entry.'),
      keywords: option(spellings, 'A keyword, and what it should be in every entry. `null` removes it.'),
    }),
    'Changes to the entries that [survive the next export](corrections.md).',
  ),
};
