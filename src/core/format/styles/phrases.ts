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

/** Pages that need no "pp." before them: "12 pages", "no pagination", "Article 7". */
const PAGES_IN_WORDS = /^\d+ ?(?:\p{L}{4,}|pp?\.?|S\.)$|^[^\d ]* \D*$|^\p{L}{3,}\.? /u;

/** The 217 of "Pond Abstracts #217" or "Pond Days 217: Silt". */
const NUMBER_IN_A_NAME = /(?<=[ #]|^)\d+(?=$|[:,]| \()/g;

/** An edition that already includes the word for it: "2nd ed.", "3. Auflage", "第2版". */
const HAS_EDITION_WORD =
  /(?<!\p{L})(?:[eé]d(?:n|i[tcçz]\p{L}*)?|aufl\p{L}*|ausg\p{L}*|изд\p{L}*|wyd|vyd|uppl\p{L}*|druk|utg|reprint|version)(?!\p{L})|[版판]/iu;

/**
 * The phrases that describe where a work appeared, in our own styles. A phrase is empty if the entry lacks its field,
 * or if another part of the line already has the same information.
 */
export class Phrases {
  private foldedVenue: string | undefined;

  constructor(
    private readonly publication: ShownEntry,
    private readonly language: Language,
  ) {}

  /**
   * Whether the venue's name contains this text. For example, "Pond Abstracts #12" contains the series "Pond
   * Abstracts".
   */
  private isInVenue(text: string): boolean {
    if (!this.publication.venue.length) return false;
    this.foldedVenue ??= ` ${foldWords(plainText(this.publication.venue))} `;
    return this.foldedVenue.includes(` ${foldWords(text)} `);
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

  /** A number with its label: "vol. 3". A value in words, such as a chapter's title, gets no label. */
  counted(name: string, word: Word): Rich {
    const value = numberIn(this.publication, name);
    if (!value) return NOTHING;
    return /^\p{L}{3,}\.? \S|^\p{L}\p{Ll}{3,}$/u.test(value)
      ? part(name, withoutEndMark(value === this.publication.text(name) ? this.publication.rich(name) : [value]))
      : this.phrase(name, word, value, value !== '1');
  }

  pages(): Rich {
    const { pages } = this.publication;
    if (!pages) return NOTHING;
    if (PAGES_IN_WORDS.test(pages)) return part('pages', [pages]);
    return this.phrase('pages', 'pageRange', pages, /[–,+]/.test(pages));
  }

  private ordinal(digits: string): string {
    if (!/^\d+$/.test(digits)) return digits;
    const english = /(?<!1)[123]$/.test(digits) ? ['st', 'nd', 'rd'][(Number(digits) % 10) - 1] : 'th';
    const endings = table({ en: english, de: '.', fr: digits === '1' ? 're' : 'e', es: '.ª', pt: '.ª', it: 'ª' });
    return digits + (endings.get(this.language.tag.slice(0, 2)) ?? '');
  }

  edition(): Rich {
    if (!this.publication.fields.has('edition')) return NOTHING;
    const typed = editionOf(this.publication);
    return HAS_EDITION_WORD.test(typed)
      ? this.field('edition')
      : this.phrase('edition', 'edition', this.ordinal(typed));
  }

  /**
   * "2nd ser." or "new series", for a journal that restarted its volume numbers. Other series are not shown for an
   * article.
   */
  journalSeries(): Rich {
    const series = this.publication.text('series');
    if (series === 'newseries' || series === 'oldseries')
      return part('series', [this.language.words[series === 'newseries' ? 'newSeries' : 'oldSeries']]);
    return /^\d\d?$/.test(series) ? this.phrase('series', 'seriesNumber', this.ordinal(series)) : NOTHING;
  }

  /** The series. If the venue is "Pond Days", the series "Pond Days (PD 2020)" is shortened to "PD 2020". */
  private series(): Rich {
    const text = this.publication.text('series');
    if (!text) return NOTHING;
    const [, name, acronym = ''] = /^(.+) \(([^()]+)\)$/.exec(text) ?? [];
    if (!name || !this.isInVenue(name)) return this.unlessInVenue('series');
    return this.isInVenue(acronym) ? NOTHING : part('series', [acronym]);
  }

  /**
   * The series, volume and number. The volume follows the title of a multi-volume work if there is one, or else the
   * series.
   */
  placeInSeries(): Rich[] {
    const { publication } = this;
    const mainTitle = withSubtitle(publication, 'maintitle', 'mainsubtitle');
    // The venue "Pond Abstracts #217" already has volume 217. A single digit could be a coincidence, so it is printed
    // again.
    const typed = publication.text('volume');
    const isInTitle =
      /^\d{2,}$/.test(typed) &&
      !this.series().length &&
      plainText(publication.venue).match(NUMBER_IN_A_NAME)?.includes(typed);
    const volume = [isInTitle ? NOTHING : this.counted('volume', 'volume'), this.counted('part', 'partNumber')];
    const number = this.counted('number', 'number');
    if (!mainTitle.length) return [this.series(), ...volume, number];
    const isRepeated = this.isInVenue(plainText(mainTitle)) || publication.heading === publication.rich('maintitle');
    const series = publication.text('series') === plainText(mainTitle) ? NOTHING : this.unlessInVenue('series');
    return [isRepeated ? NOTHING : part('maintitle', italic(mainTitle)), ...volume, series, number];
  }

  /**
   * The genre, such as "PhD thesis". Empty if another printed field already names it, as "Invited talk at Pond Days"
   * does.
   */
  genre(): Rich {
    const { publication } = this;
    const { kind, kindField } = publication;
    const isNotPrintedElsewhere =
      /^(?:note|year|pubstate)$/.test(kindField ?? '') || (kindField === 'journal' && kind === 'thesis');
    if (kindField && isNotPrintedElsewhere) return this.field(kindField);
    const genre = genreOf(publication, this.language);
    const namesGenre = (name: string): boolean =>
      kindField === name || publication.text(name).toLowerCase().includes(genre.toLowerCase());
    const isRepeated = ['number', 'howpublished', 'journal', 'booktitle', 'series'].some(namesGenre);
    return isRepeated ? NOTHING : part('genre', textRich(genre));
  }

  /** The genre followed by the work's number, such as "Technical report 7". */
  genreWithNumber(): Rich {
    const { publication } = this;
    const name = publication.field('number') ? 'number' : 'reportnumber';
    return joinRich([this.genre(), part('number', publication.rich(name))], ' ');
  }

  howPublished(): Rich {
    const how = proseOf(this.publication, 'howpublished');
    return how.length && !this.isInVenue(plainText(how)) ? part('howpublished', withoutEndMark(how)) : NOTHING;
  }

  /**
   * The publisher or organisation. A name of several words is left out if the venue's name contains it, but a single
   * word such as "IEEE" is not. A domain name is left out if there is a venue.
   */
  publisher(): Rich {
    const name = this.publication.fields.has('publisher') ? 'publisher' : 'organization';
    const text = this.publication.text(name);
    if (this.publication.venue.length && isWebsite(text)) return NOTHING;
    return text.includes(' ') ? this.unlessInVenue(name) : this.field(name);
  }

  /** The publisher, or else the institution, of a work that has no venue. */
  issuer(): Rich {
    const publisher = this.publisher();
    return publisher.length ? publisher : this.field('institution');
  }

  /**
   * For a paper without a journal or book: `howpublished`, the publisher or institution, and any report or arXiv
   * number.
   */
  anyVenue(): Rich {
    const { publication } = this;
    const eprint = part('eprint', textRich(publication.arxiv && `arXiv:${publication.arxiv}`));
    const number = part('number', publication.rich('reportnumber'));
    return joinRich([this.howPublished(), this.issuer(), number, eprint], ', ');
  }

  /** An address, unless the venue's name already contains its town. */
  place(rich: Rich): Rich {
    if (!rich.length) return rich;
    const text = plainText(rich);
    if (!isAtInstitution(this.publication.kind) && this.isInVenue(text.replace(/,.*/, ''))) return NOTHING;
    return part('address', text.split(' and ').length > 2 ? [withOneAnd(text)] : withoutEndMark(rich));
  }
}
