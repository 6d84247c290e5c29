import type { Diagnostic } from '../../base/diagnostic.js';
import { memoize } from '../../base/lazy.js';
import { namesTex } from '../../format/export/tex-values.js';
import type { Locate } from '../../options/parse.js';
import { type RawField, withValue } from '../../read/raw.js';
import { foldWords } from '../../text/fold.js';
import { plainText } from '../../text/rich.js';
import { escapeTex } from '../../text/to-tex.js';
import { keywordCleaner } from '../../tidy/residue/keywords.js';
import { textId } from '../../tidy/text-id.js';
import { inList } from '../../tidy/venues/names.js';
import { readTitle } from '../../tidy/venues/title.js';
import { NAME_FIELDS } from '../../vocabulary/names.js';
import { keywordsOf } from '../derive/lists.js';
import type { DecodedField, EntryFields } from '../entry-fields.js';
import type { FieldReader } from '../field-reader.js';
import { withAliases } from '../fields.js';
import { familyWithParticle, fullName, type Name } from '../names/name.js';
import { NameReader } from '../names/name-list.js';
import { parseName } from '../names/name-parser.js';
import type { Publication } from '../publication.js';
import { Spellings } from './spellings.js';
import type { CorrectionOptions } from './work-correction.js';

/** The fields that a venue can come from. */
const VENUE_FIELDS = 'journal booktitle school institution howpublished maintitle eventtitle venue'.split(' ');
const KEYWORD_FIELDS = withAliases(['keywords']);

/** The fields to replace. An empty value removes the field. */
type Changes = DecodedField[];

/** Applies `corrections.names`, `venues` and `keywords`. */
export class Respeller {
  private readonly names: Spellings;
  private readonly venues: Spellings;
  private readonly keywords: Spellings;
  private readonly nameReader: NameReader;
  private readonly tidiedKeywords = keywordCleaner(true);
  private readonly typedVenues = new Map<string, string>();
  private readonly listedVenues = new Map<string, string>();

  constructor(
    { names, venues, keywords }: CorrectionOptions,
    private readonly reader: FieldReader,
  ) {
    this.nameReader = new NameReader(reader.decoder);
    // "Poe, J.Q." and "J. Q. Poe" get the same id. Accents are kept, because Novak and Novák may be two people.
    const nameId = (text: string): string =>
      (/[,\\{]/.test(text) ? fullName(parseName(text, reader.decoder)) : text)
        .normalize()
        .toLowerCase()
        .replace(/[.\s]+/g, ' ')
        .trim();
    const decodedId = (text: string): string => textId(reader.decoder.text(text));
    this.names = new Spellings('names', names, nameId);
    this.venues = new Spellings('venues', venues, decodedId);
    this.keywords = new Spellings('keywords', keywords, decodedId);
  }

  changesTo(work: Publication): Changes {
    return [
      ...(this.names.isEmpty ? [] : this.nameChanges(work)),
      ...(this.venues.isEmpty ? [] : this.venueChanges(work)),
      ...(this.keywords.isEmpty ? [] : this.keywordChanges(work)),
    ];
  }

  /**
   * Reports the corrections that matched nothing. `overridden` are the entries as they were before `corrections.works`
   * changed them. A correction that matches only such an old value is not reported.
   */
  unmatched(locate: Locate, overridden: readonly EntryFields[]): Diagnostic[] {
    for (const entry of overridden) {
      for (const role of this.names.isEmpty ? [] : NAME_FIELDS) entry.names(role).names.forEach(this.newNames);
      for (const name of this.venues.isEmpty ? [] : VENUE_FIELDS) this.venues.of(entry.text(name));
      for (const keyword of this.keywords.isEmpty ? [] : keywordsOf(entry)) this.keywords.of(keyword);
    }
    return [this.names, this.venues, this.keywords].flatMap((spellings) => spellings.unmatched(locate));
  }

  private nameChanges(work: Publication): Changes {
    return [...NAME_FIELDS].flatMap((role) => {
      const [field, list] = [work.field(role), work.names(role)];
      if (!field || !list.names.some(this.newNames)) return [];
      const names = { ...list, names: list.names.flatMap((name) => this.newNames(name) ?? name) };
      return { ...withValue(field, namesTex(names)), names };
    });
  }

  /**
   * The corrected name, or null if no correction applies. A correction with "and" gives several names. The last of them
   * keeps the old name's marks, such as *.
   */
  private readonly newNames = memoize((old: Name): Name[] | null => {
    const text = this.names.of(fullName(old));
    if (!text) return null;
    const names = this.nameReader.read(withSplitOf(old, text)).names;
    return names.map((name, at) => (at < names.length - 1 ? name : { ...name, marks: old.marks, native: old.native }));
  });

  /** The venue as it was before `corrections.venues` renamed it. */
  typedVenueOf(work: Publication): string {
    return this.typedVenues.get(work.id) ?? plainText(work.venue);
  }

  private venueChanges(work: Publication): Changes {
    const venue = plainText(work.venue);
    this.typedVenues.set(work.id, venue);
    // The name of a preprint server does not come from a field, so it cannot be corrected.
    if (!venue || work.preprintServer) return [];
    // A tidied list shows a meeting without its dates and place, and the owner may have copied that form.
    const listed = memoize(() => inList(venue, readTitle(venue, [work]), venue), this.listedVenues);
    const tex = this.venues.of(venue) ?? this.venues.of(listed(`${work.kind} ${venue}`));
    if (!tex) return [];
    const id = textId(venue);
    const idIn = (name: string): string => textId(work.text(name));
    const present = VENUE_FIELDS.filter((name) => work.field(name));
    const whole = present.filter((name) => idIn(name) === id);
    // The venue may be a field without its leading "In", or a field joined with its subtitle.
    const partial = present.filter((name) => idIn(name).endsWith(id) || id.startsWith(idIn(name))).slice(0, 1);
    return (whole.length ? whole : partial).flatMap((name) => {
      const subtitle = work.fields.get(`${name.replace('title', '')}subtitle`);
      return [withValue(work.field(name) as RawField, tex), ...(subtitle ? [withValue(subtitle, '')] : [])];
    });
  }

  private keywordChanges(work: Publication): Changes {
    const field = work.field('keywords');
    const isRespelled = (keyword: string): boolean => this.keywords.of(keyword) !== null;
    // A tidied site shows "Mathematics - Combinatorics" as "Combinatorics".
    const tidied = this.tidiedKeywords(work) ?? work.keywords;
    const keywords = work.keywords.flatMap((typed) => {
      const parts = tidied.includes(typed) ? [] : tidied.filter((part) => typed.includes(part));
      return !isRespelled(typed) && parts.some(isRespelled) ? parts : typed;
    });
    if (!field || !keywords.some(isRespelled)) return [];
    const respelled = keywords.flatMap((keyword) => {
      const tex = this.keywords.of(keyword);
      // "silt; mud" splits a keyword in two.
      return tex === null ? keyword : this.reader.decoder.text(tex).split(/ *; */);
    });
    const kept = respelled.filter(Boolean).map(escapeTex);
    // With a semicolon in the field, a comma does not separate keywords.
    const value = kept.some((keyword) => keyword.includes(',')) ? `${kept.join('; ')};` : kept.join(', ');
    if (value) return [withValue(field, value)];
    return [...KEYWORD_FIELDS].map((name) => ({ ...withValue(field, ''), name }));
  }
}

/**
 * Adds a comma or braces to a corrected name that has neither, so that it splits as the old name did. An organisation
 * stays an organisation. "Ana García Paz" as the correction of "Garcia Paz, A." gives "García Paz, Ana".
 */
function withSplitOf(old: Name, text: string): string {
  if (/[,{]/.test(text)) return text;
  if (old.isOrganisation) return `{${text}}`;
  const family = foldWords(familyWithParticle(old));
  const words = text.split(/\s+/);
  const start = words.findIndex((_, at) => foldWords(words.slice(at).join(' ')) === family);
  return start > 0 && !words.includes('and')
    ? `${words.slice(start).join(' ')}, ${words.slice(0, start).join(' ')}`
    : text;
}
