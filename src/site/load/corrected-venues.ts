import type { Library } from '../../core/model/library.js';
import type { Options } from '../../core/options/schema.js';
import type { Tidied } from '../../core/tidy/tidy.js';
import { typedVenue } from '../../core/tidy/venues/venues.js';

/** Tidies in such a way that no guess changes a spelling that `corrections.venues` gave. */
export function keepingCorrectedVenues(
  options: Options,
  { reader }: Library,
  tidy: (options: Options) => Tidied,
): Tidied {
  const names = Object.values(options.corrections?.venues ?? {}).flatMap((tex) =>
    tex ? reader.decoder.text(tex) : [],
  );
  if (!names.length) return tidy(options);
  // The spelling also names the venue's page, unless it has a number, as one year of a conference does.
  const aliases = Object.fromEntries(names.filter((name) => !/\d/.test(name)).map((name) => [name, name]));
  const tidied = tidy({ ...options, venueAliases: { ...aliases, ...options.venueAliases } });
  return { ...tidied, inList: (work) => (names.includes(typedVenue(work)) ? tidied.shown : tidied.inList)(work) };
}
