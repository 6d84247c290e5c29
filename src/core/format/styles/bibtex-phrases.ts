import { familyWithParticle, fullName, initials, isCjkName, type Name, type NameList } from '../../model/names/name.js';
import type { ShownEntry } from '../../model/publication.js';
import { italic, joinRich, part, plainText, type Rich, textRich } from '../../text/rich.js';
import { ENGLISH_MONTHS } from '../../vocabulary/months.js';
import { lowerTex } from './sentence-case.js';
import { nameParts } from './style.js';

const ENGLISH = { and: ' and ', lastAnd: ', and ', etAl: 'et\u00a0al.' };

const shortMonth = (month: string): string =>
  month.length <= 4 ? month : `${month.slice(0, month === 'September' ? 4 : 3)}.`;

/**
 * The phrases from which BibTeX's standard styles build a reference. A phrase is empty if the entry lacks its fields.
 */
export class BibtexPhrases {
  constructor(
    private readonly publication: ShownEntry,
    private readonly isAbbreviated: boolean,
  ) {}

  has(name: string): boolean {
    return this.publication.field(name) !== undefined;
  }

  field(name: string): Rich {
    return part(name, this.publication.rich(name));
  }

  private lowered(name: string, mode: 'title' | 'all'): Rich {
    return this.publication.reader.decoder.rich(lowerTex(this.publication.raw(name), mode));
  }

  private names(list: NameList): Rich {
    const spell = (name: Name): string =>
      isCjkName(name)
        ? fullName(name)
        : [this.isAbbreviated ? initials(name.given) : name.given, familyWithParticle(name)].filter(Boolean).join(' ') +
          (name.suffix && `, ${name.suffix}`);
    return nameParts(this.publication, list, spell, ENGLISH);
  }

  authors(): Rich {
    return part('authors', this.names(this.publication.authors));
  }

  editors(role = 'authors'): Rich {
    const { editors } = this.publication;
    const count = editors.names.length + Number(editors.hasOthers);
    return count ? [...part(role, this.names(editors)), count > 1 ? ', editors' : ', editor'] : [];
  }

  title(): Rich {
    const subtitle = this.lowered('subtitle', 'title');
    return part('title', joinRich([this.lowered('title', 'title'), subtitle], ': '));
  }

  bookTitle(): Rich {
    return part('title', italic(this.publication.title));
  }

  journal(): Rich {
    return part('venue', italic(this.publication.rich('journal')));
  }

  issuer(name: 'school' | 'institution'): Rich {
    return part('venue', this.publication.rich(name));
  }

  date(): Rich {
    const { date } = this.publication;
    const typed = this.publication.text('month');
    const month = typed && !/^\d+$/.test(typed) ? typed : (ENGLISH_MONTHS[(date?.month ?? 0) - 1] ?? '');
    const shown = this.isAbbreviated
      ? month.replace(/[A-Z][a-z]+/g, (word) => (ENGLISH_MONTHS.includes(word) ? shortMonth(word) : word))
      : month;
    const year = this.publication.text('year') || String(date?.year ?? this.publication.text('pubstate'));
    return part('date', textRich(`${shown} ${year}`.trim()));
  }

  /** A field after its label, such as "volume 3". */
  private numbered(word: string, name: string): Rich {
    return this.has(name) ? [`${word}\u00a0`, ...this.field(name)] : [];
  }

  volumeOfSeries(): Rich {
    return this.has('volume')
      ? joinRich([this.numbered('volume', 'volume'), italic(this.field('series'))], ' of ')
      : [];
  }

  numberInSeries(atStart: boolean): Rich {
    return this.has('volume')
      ? []
      : joinRich([this.numbered(atStart ? 'Number' : 'number', 'number'), this.field('series')], ' in ');
  }

  edition(atStart: boolean): Rich {
    return this.has('edition')
      ? [...part('edition', this.lowered('edition', atStart ? 'title' : 'all')), ' edition']
      : [];
  }

  pages(): Rich {
    const { pages } = this.publication;
    return pages ? [/[–,+]/.test(pages) ? 'pages\u00a0' : 'page\u00a0', ...part('pages', [pages])] : [];
  }

  volumeNumberPages(): Rich {
    const volume = [...this.field('volume'), ...(this.has('number') ? ['(', ...this.field('number'), ')'] : [])];
    return volume.length ? joinRich([volume, part('pages', textRich(this.publication.pages))], ':') : this.pages();
  }

  chapterAndPages(): Rich {
    const word = plainText(this.lowered('type', 'all')) || 'chapter';
    return joinRich([this.numbered(word, 'chapter'), this.pages()], ', ');
  }

  inBook(): Rich {
    const book = part('venue', italic(this.publication.venue));
    return book.length ? ['In ', ...joinRich([this.editors('editors'), book], ', ')] : [];
  }

  thesisType(fallback: string): Rich {
    return this.has('type') && this.publication.type !== 'thesis' ? this.lowered('type', 'title') : [fallback];
  }

  reportNumber(): Rich {
    const typed = /^(?:tech|res)report$/.test(this.publication.raw('type')) ? '' : this.publication.text('type');
    if (this.has('number')) return this.numbered(typed || 'Technical Report', 'number');
    return typed ? this.lowered('type', 'title') : ['Technical report'];
  }

  /**
   * Cites the crossref parent: "In Oz and Yannakakis [5]". If the parent has no editors, the field `fallback` names it.
   */
  crossref(fallback: 'journal' | 'series' | 'booktitle'): Rich {
    const { editors, parent } = this.publication;
    const [first, second] = editors.names.map((name) => familyWithParticle(name));
    let name = this.has('key') ? this.publication.rich('key') : italic(this.publication.rich(fallback));
    if (first && fallback !== 'journal' && this.publication.raw('editor') !== this.publication.raw('author')) {
      const hasMore = editors.names.length > 2 || editors.hasOthers;
      name = [hasMore ? `${first} ${ENGLISH.etAl}` : second ? `${first} and ${second}` : first];
    }
    const lead = fallback === 'series' && this.has('volume') ? [...this.numbered('Volume', 'volume'), ' of '] : ['In '];
    return [...lead, ...name, ' ', { kind: 'cite', keys: [parent?.key ?? ''] }];
  }
}
