import { table } from '../../base/collections.js';
import { proseOf } from '../../model/derive/prose.js';
import { isAtInstitution } from '../../model/kinds.js';
import type { ShownEntry } from '../../model/publication.js';
import { editionOf, numberIn } from '../../model/venue/numbers.js';
import { isWebsite, withoutEndMark, withSubtitle } from '../../model/venue/venue.js';
import { foldWords } from '../../text/fold.js';
import { italic, joinRich, part, plainText, type Rich, textRich } from '../../text/rich.js';
import type { Word } from '../../words/en.js';
import type { Language } from '../../words/language.js';
import { genreOf, withOneAnd } from '../describe.js';

const NOTHING: Rich = [];

/** Most volumes and pages are only numbers, and need none of the patterns for words. */
const ONLY_NUMBERS = /^[\d–]+$/;

/** "12 pages", "no pagination", "Article 7". */
const PAGES_IN_WORDS = /^\d+ ?(?:\p{L}{4,}|pp?\.?|S\.)$|^[^\d ]* \D*$|^\p{L}{3,}\.? /u;

/** The 217 of "Pond Abstracts #217" or "Pond Days 217: Silt". */
const NUMBER_IN_A_NAME = /(?<=[ #]|^)\d+(?=$|[:,]| \()/g;

/** "2nd ed.", "3. Auflage", "第2版". */
const SAYS_EDITION =
  /(?<!\p{L})(?:[eé]d(?:n|i[tcçz]\p{L}*)?|aufl\p{L}*|ausg\p{L}*|изд\p{L}*|wyd|vyd|uppl\p{L}*|druk|utg|reprint|version)(?!\p{L})|[版판]/iu;

/** The phrases of one entry's line. Each is empty if the entry lacks the fact, or the line says it already. */
export class Phrases {
  private foldedVenue: string | undefined;

  constructor(
    private readonly publication: ShownEntry,
    private readonly language: Language,
  ) {}

  /** Whether the venue's name holds this text, as "Pond Abstracts #12" holds the series "Pond Abstracts". */
  private isInVenue(text: string): boolean {
    if (!this.publication.venue.length) return false;
    this.foldedVenue ??= ` ${foldWords(plainText(this.publication.venue))} `;
    return this.foldedVenue.includes(` ${foldWords(text)} `);
  }

  private hasNumberInVenue(digits: string): boolean {
    const venue = plainText(this.publication.venue);
    return venue.includes(digits) && (venue.match(NUMBER_IN_A_NAME)?.includes(digits) ?? false);
  }

  private field(name: string): Rich {
    return part(name, withoutEndMark(this.publication.rich(name)));
  }

  unlessInVenue(name: string): Rich {
    const text = this.publication.text(name);
    return text && !this.isInVenue(text) ? this.field(name) : NOTHING;
  }

  number(name: string): Rich {
    return part(name, textRich(numberIn(this.publication, name)));
  }

  private phrase(name: string, word: Word, value: string, isPlural = false): Rich {
    return value ? part(name, [this.language.say(word, value, isPlural).replace(' ', '\u00a0')]) : NOTHING;
  }

  /** "vol. 3". A value in words, such as a chapter's title, gets no label. */
  counted(name: string, word: Word): Rich {
    const value = numberIn(this.publication, name);
    if (!value) return NOTHING;
    return !ONLY_NUMBERS.test(value) && /^\p{L}{3,}\.? \S|^\p{L}\p{Ll}{3,}$/u.test(value)
      ? part(name, withoutEndMark(value === this.publication.text(name) ? this.publication.rich(name) : [value]))
      : this.phrase(name, word, value, value !== '1');
  }

  pages(): Rich {
    const { pages } = this.publication;
    if (!pages) return NOTHING;
    if (!ONLY_NUMBERS.test(pages) && PAGES_IN_WORDS.test(pages)) return part('pages', [pages]);
    return this.phrase('pages', 'pageRange', pages, /[–,+]/.test(pages));
  }

  private ordinal(digits: string): string {
    if (!/^\d+$/.test(digits)) return digits;
    const english = /(?<!1)[123]$/.test(digits) ? ['st', 'nd', 'rd'][(Number(digits) % 10) - 1] : 'th';
    const endings = table({ en: english, de: '.', fr: digits === '1' ? 're' : 'e', es: '.ª' });
    return digits + (endings.get(this.language.tag.slice(0, 2)) ?? '');
  }

  edition(): Rich {
    if (!this.publication.fields.has('edition')) return NOTHING;
    const typed = editionOf(this.publication);
    return SAYS_EDITION.test(typed) ? this.field('edition') : this.phrase('edition', 'edition', this.ordinal(typed));
  }

  /** "2nd ser." or "new series", for a journal that restarted its volumes. An article shows no other series. */
  journalSeries(): Rich {
    const series = this.publication.text('series');
    if (series === 'newseries' || series === 'oldseries')
      return part('series', [this.language.words[series === 'newseries' ? 'newSeries' : 'oldSeries']]);
    return /^\d\d?$/.test(series) ? this.phrase('series', 'seriesNumber', this.ordinal(series)) : NOTHING;
  }

  /** Of "Pond Days (PD 2020)" after the title "Pond Days", only the acronym is new. */
  private series(): Rich {
    const text = this.publication.text('series');
    if (!text) return NOTHING;
    const [, name, acronym = ''] = /^(.+) \(([^()]+)\)$/.exec(text) ?? [];
    if (!name || !this.isInVenue(name)) return this.unlessInVenue('series');
    return this.isInVenue(acronym) ? NOTHING : part('series', [acronym]);
  }

  /** The series, volume and number. A volume follows the title of a work in several volumes, or else the series. */
  placeInSeries(): Rich[] {
    const { publication } = this;
    const set = withSubtitle(publication, 'maintitle', 'mainsubtitle');
    // "Pond Abstracts #217" holds its volume. A single digit may count something else.
    const typed = publication.text('volume');
    const isInTitle = /^\d{2,}$/.test(typed) && !this.series().length && this.hasNumberInVenue(typed);
    const volume = [isInTitle ? NOTHING : this.counted('volume', 'volume'), this.counted('part', 'partNumber')];
    const number = this.counted('number', 'number');
    if (!set.length) return [this.series(), ...volume, number];
    const isSaid = this.isInVenue(plainText(set)) || publication.heading === publication.rich('maintitle');
    const series = publication.text('series') === plainText(set) ? NOTHING : this.unlessInVenue('series');
    return [isSaid ? NOTHING : part('maintitle', italic(set)), ...volume, series, number];
  }

  /** "PhD thesis", unless the owner's own words say it, as in "Invited talk at Pond Days". */
  genre(): Rich {
    const { publication } = this;
    const { kind, kindField } = publication;
    const isOnlyHere =
      /^(?:note|year|pubstate)$/.test(kindField ?? '') || (kindField === 'journal' && kind === 'thesis');
    if (kindField && isOnlyHere) return this.field(kindField);
    const genre = genreOf(publication, this.language);
    const saysIt = (name: string): boolean =>
      kindField === name || publication.text(name).toLowerCase().includes(genre.toLowerCase());
    const isSaid = ['number', 'howpublished', 'journal', 'booktitle', 'series'].some(saysIt);
    return isSaid ? NOTHING : part('genre', textRich(genre));
  }

  /** "Technical report 7". */
  genreWithNumber(): Rich {
    const { publication } = this;
    const name = publication.field('number') ? 'number' : 'reportnumber';
    return joinRich([this.genre(), part('number', publication.rich(name))], ' ');
  }

  howPublished(): Rich {
    const how = proseOf(this.publication, 'howpublished');
    return how.length && !this.isInVenue(plainText(how)) ? part('howpublished', withoutEndMark(how)) : NOTHING;
  }

  /** A publisher of several words is left out if the venue's name holds it. A single word, such as "IEEE", is printed again. */
  publisher(): Rich {
    const name = this.publication.fields.has('publisher') ? 'publisher' : 'organization';
    const text = this.publication.text(name);
    if (this.publication.venue.length && isWebsite(text)) return NOTHING;
    return text.includes(' ') ? this.unlessInVenue(name) : this.field(name);
  }

  /** Whoever put out a work that has no venue. */
  issuer(): Rich {
    const publisher = this.publisher();
    return publisher.length ? publisher : this.field('institution');
  }

  /** All that can stand in for a paper's missing journal or book. */
  anyVenue(): Rich {
    const { publication } = this;
    const eprint = part('eprint', textRich(publication.arxiv && `arXiv:${publication.arxiv}`));
    const number = part('number', publication.rich('reportnumber'));
    return joinRich([this.howPublished(), this.issuer(), number, eprint], ', ');
  }

  /** An address, unless the venue's name holds its town. */
  place(rich: Rich): Rich {
    if (!rich.length) return rich;
    const text = plainText(rich);
    if (!isAtInstitution(this.publication.kind) && this.isInVenue(text.replace(/,.*/, ''))) return NOTHING;
    return part('address', text.split(' and ').length > 2 ? [withOneAnd(text)] : withoutEndMark(rich));
  }
}
