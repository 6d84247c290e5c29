import type { Library } from '../../core/model/library.js';
import type { Options } from '../../core/options/schema.js';
import type { Tidied } from '../../core/tidy/tidy.js';
import { typedVenue } from '../../core/tidy/venues/venues.js';

/** Calls `tidy`, and keeps its guesses from changing a venue name that the owner set in `corrections.venues`. */
export function keepingCorrectedVenues(
  options: Options,
  { reader }: Library,
  tidy: (options: Options) => Tidied,
): Tidied {
  const names = Object.values(options.corrections?.venues ?? {}).flatMap((tex) =>
    tex ? reader.decoder.text(tex) : [],
  );
  if (!names.length) return tidy(options);
  // The corrected name also becomes the name of the venue's page. A name with a digit does not, because it is probably
  // one year of a conference, such as "Silt 2024".
  const aliases = Object.fromEntries(names.filter((name) => !/\d/.test(name)).map((name) => [name, name]));
  const tidied = tidy({ ...options, venueAliases: { ...aliases, ...options.venueAliases } });
  return { ...tidied, inList: (work) => (names.includes(typedVenue(work)) ? tidied.shown : tidied.inList)(work) };
}
