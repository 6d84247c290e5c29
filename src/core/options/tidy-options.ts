import * as v from 'valibot';
import { flag, option, switches, text, texts } from './shapes.js';

const keyLists = v.array(v.array(text));

/** The options that switch the guesses of core/tidy on and off, and the options that overrule a guess. */
export const TIDY_OPTIONS = {
  tidy: option(
    switches({
      owner: option(flag, 'Guesses whose site this is.'),
      versions: option(flag, 'Lists a preprint or duplicate under the published work.'),
      volumes: option(flag, 'Leaves out volumes that are only a `crossref` parent.'),
      venues: option(flag, 'Joins the years and spellings of a venue, and leaves its dates and place out of lists.'),
      people: option(flag, "Joins the spellings of a person's name, and repairs broken author lists."),
      residue: option(flag, 'Hides the internal data that exporting programs put into notes, keywords and addresses.'),
      statuses: option(flag, 'Keeps an old "in press" entry from being listed first.'),
    }),
    'Switches [tidying](tidying.md) on or off. Default: on in a stand-alone site and in documents, otherwise off.',
  ),
  aliases: option(v.record(text, texts), "Maps a person's name to its other spellings."),
  venueAliases: option(v.record(text, texts), "Maps a venue's name to its other spellings."),
  sameWork: option(keyLists, 'Lists of keys that are the same work. The site lists the first key of each list.'),
  differentWorks: option(keyLists, 'Lists of keys that are different works and must never be merged.'),
};
