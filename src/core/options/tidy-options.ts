import * as v from 'valibot';
import { flag, option, switches, text, texts } from './shapes.js';

const keyLists = v.array(v.array(text));

/** The guesses, and how to overrule them. */
export const TIDY_OPTIONS = {
  tidy: option(
    switches({
      owner: option(flag, 'Whose site it is.'),
      versions: option(flag, 'A preprint or a repeat is listed once, under the published work.'),
      volumes: option(flag, 'A volume that is there only as a `crossref` parent is not listed.'),
      venues: option(flag, 'The years and spellings of a venue are one, and lists leave out its dates and place.'),
      people: option(flag, 'The spellings of a person are one, and broken author lists are mended.'),
      residue: option(flag, "Exporters' bookkeeping in notes, keywords and addresses is not shown."),
      statuses: option(flag, 'An "in press" that is years older than the newest works does not head the list.'),
    }),
    'The guesses. Default: on in a stand-alone site and in documents, else off.',
  ),
  aliases: option(v.record(text, texts), "Each person's name, and their other spellings."),
  venueAliases: option(v.record(text, texts), "Each venue's name, and its other spellings."),
  sameWork: option(keyLists, 'Lists of keys that are one work. The first of each is listed.'),
  differentWorks: option(keyLists, 'Lists of keys that are never taken for one work.'),
};
