import { groupBy } from '../../../core/base/collections.js';
import { isLight, rgbOf } from '../../../core/base/color.js';
import { quote, type Report, warning } from '../../../core/base/diagnostic.js';
import { isObject } from '../../../core/base/is-object.js';
import { memoize } from '../../../core/base/lazy.js';
import type { Library } from '../../../core/model/library.js';
import { fullName, type Name } from '../../../core/model/names/name.js';
import type { Options } from '../../../core/options/schema.js';
import { parseYaml } from '../../../core/options/yaml-file.js';
import { foldLetters } from '../../../core/text/fold.js';
import { safeUrl, unescapeVerbatim } from '../../../core/text/url.js';
import { nameFromText } from '../../../core/tidy/people/aliases.js';
import { fits, keyOf, lastWordOf } from '../../../core/tidy/people/forms.js';
import { textId } from '../../../core/tidy/text-id.js';
import type { Disk } from '../../host.js';

/** The short name of a venue, which is shown next to an entry. */
export interface Badge {
  text: string;
  href?: string;
  /** The background colour, and the text colour that is most readable on it. */
  colors?: { background: string; text: string };
}

interface NameLinkInputs {
  disk: Disk;
  /** The folders that may hold al-folio's `_data`. */
  homes: readonly string[];
  homepages: Library['homepages'];
  options: Pick<Options, 'urls' | 'coauthors' | 'venues'>;
  report: Report;
}

/**
 * The web addresses of people and venues. They come from the option `urls`, al-folio's data files, and bibtexbrowser's
 * `@string` entries.
 */
export class NameLinks {
  readonly personUrl: (name: Name) => string | undefined;
  private readonly venueUrls = new Map<string, string>();
  private readonly badges = new Map<string, Omit<Badge, 'text'>>();

  constructor(private readonly inputs: NameLinkInputs) {
    const people: { name: Name; href: string }[] = [];
    const addPerson = (text: string, href: string | undefined): void => {
      if (href) people.push({ name: nameFromText(text), href });
    };
    for (const [text, address] of Object.entries(inputs.options.urls ?? {})) {
      const href = this.safeAddress(address);
      addPerson(text, href);
      // The name may also be that of an organisation, which BibTeX writes in braces.
      addPerson(`{${text}}`, href);
      if (href) this.venueUrls.set(textId(text), href);
    }
    for (const [family, variants] of this.dataFile('coauthors')) {
      for (const { firstname, url } of [variants].flat().filter(isObject)) {
        for (const given of [firstname].flat()) addPerson(`${family}, ${given}`, this.safeAddress(url));
      }
    }
    for (const [abbreviation, venue] of this.dataFile('venues')) {
      if (isObject(venue))
        this.badges.set(abbreviation, { href: this.safeAddress(venue.url), colors: colorsFor(venue.color) });
    }

    const byFamily = groupBy(people, ({ name }) => [lastWordOf(name)]);
    const homepages = new Map(
      [...inputs.homepages].map(([name, address]) => [foldLetters(name), safeUrl(unescapeVerbatim(address))]),
    );
    const find = memoize((name: Name): string => {
      const fitting = (byFamily.get(lastWordOf(name)) ?? []).filter((person) => fits(person.name, name));
      const exact = fitting.find((person) => keyOf(person.name) === keyOf(name));
      const isUnambiguous = new Set(fitting.map(({ href }) => href)).size === 1;
      return (
        (exact ?? (isUnambiguous ? fitting[0] : undefined))?.href ?? homepages.get(foldLetters(fullName(name))) ?? ''
      );
    });
    this.personUrl = (name) => (people.length || homepages.size ? find(name) || undefined : undefined);
  }

  venueUrl(text: string): string | undefined {
    return this.venueUrls.size ? this.venueUrls.get(textId(text)) : undefined;
  }

  badge(text: string): Badge | undefined {
    return text ? { text, href: this.venueUrl(text), ...this.badges.get(text) } : undefined;
  }

  private safeAddress(address: unknown): string | undefined {
    if (typeof address !== 'string' || !address) return undefined;
    const href = safeUrl(address);
    if (!href)
      this.inputs.report(
        warning('unsafe-link', {}, `${quote(address)} is not a web address and gets no link`, 'start it with https://'),
      );
    return href;
  }

  private dataFile(name: 'coauthors' | 'venues'): [string, unknown][] {
    const { options, disk, homes } = this.inputs;
    const named = options[name];
    const path = named
      ? disk.path(named)
      : homes.map((home) => disk.path(home, '_data', `${name}.yml`)).find((file) => disk.isFile(file));
    const value = path && parseYaml(disk.readText(path), disk.displayPath(path)).value;
    return isObject(value) ? Object.entries(value) : [];
  }
}

function colorsFor(color: unknown): Badge['colors'] {
  if (typeof color !== 'string' || !/^(?:#[\da-f]{3}|#[\da-f]{6}|[a-z]{3,20})$/i.test(color)) return undefined;
  // A colour given by name counts as dark.
  return { background: color, text: color.startsWith('#') && isLight(rgbOf(color)) ? '#000' : '#fff' };
}
