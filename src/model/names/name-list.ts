import { memoize } from '../../base/lazy.js';
import { balanceBraces, splitOutsideBraces } from '../../text/tex/braces.js';
import type { TexDecoder } from '../../text/tex/decoder.js';
import type { TexProblem } from '../../text/tex/parser.js';
import { splitAtCommas } from './commas.js';
import type { Name, NameList } from './name.js';
import { cleanNames } from './name-cleanup.js';
import { parseName } from './name-parser.js';
import { fromPubmed, isPubmedList, mayBePubmedName } from './pubmed.js';

interface ParsedNames extends NameList {
  /** The names were not separated by "and", so the split is a guess. */
  isGuess: boolean;
}

const AND = /(?: |(?<=\.))and(?: and)*(?: |$)/iy;
/** A wide comma parts names where a narrow one parts a name. */
const OTHER_SEPARATORS = /(?<!&#?\w{1,8}|\\)[;；]|、(?!.$)|,? \\?& |，(?<=, [^，]{1,40}，)|(?<=, [^,]{1,40}) و /y;
const ET_AL =
  /(?:^|[,，、;；] ?| )[{[]?(?:\\emph\{|\\textit\{)?(?:[Ee][Tt]\.?[ ~][Aa][Ll](?:ii)?|u\.[ ~]?a|и[ ~]др(?:угие)?|та[ ~]ін|i[ ~]in|y otros|و ?آخرون|و (?:همکاران|دیگران)|等人?|他|ほか|외)\.?[\]}]{0,2}[.。]?$|(?<=\p{sc=Han}{2})(?:等人?|ほか)[.。]?$/u;
const OTHERS = /^\{?(?:others|\.{3}|…|\\l?dots)\}?\.?$/i;
/** "Doe, Jane Q.", which no repair would touch. */
const PLAIN_NAME = /^[a-zA-Z'-]{2,}, [A-Z][a-zA-Z-]*\.?(?: [A-Z]\.?)*$/;

/** What stands between two "and". */
interface Piece {
  withAnd: string;
  /** Missing if it is not one name, or if its neighbours could change how it is read. */
  name: Name | undefined;
  /** What followed it the last time. */
  next: Piece | undefined;
}

/** Splits the lists of one bibliography. A spelling is worked out once, however many papers it is on. */
export class NameReader {
  private report?: (problem: TexProblem) => void;

  private readonly parse = memoize((typed: string) => {
    if (/[\\$]/.test(typed)) this.decoder.rich(typed, this.report);
    return parseName(typed, this.decoder);
  });

  private readonly pieceOf = memoize(
    (typed: string): Piece => ({ withAnd: `${typed} and `, name: this.loneName(typed), next: undefined }),
  );

  constructor(private readonly decoder: TexDecoder) {}

  /** Trouble with the TeX in a name is reported when that name is first met. */
  read(raw: string, report?: (problem: TexProblem) => void): ParsedNames {
    this.report = report;
    const endsInOthers = raw.endsWith(' and others');
    const known = this.loneNames(endsInOthers ? raw.slice(0, -' and others'.length) : raw);
    if (known && !(known.length === 2 && isProse(raw.split(/\sand\s/))))
      return { names: known, hasOthers: endsInOthers, isGuess: false };
    const { typed, hasOthers, isGuess } = this.split(raw);
    const names = (isPubmedList(typed) ? typed.map(fromPubmed) : typed).map(this.parse);
    return { names: names.filter((name) => name.family), hasOthers, isGuess };
  }

  /** The list, if each piece of it is one name. A team signs in one order, so the last successor is tried first. */
  private loneNames(raw: string): Name[] | undefined {
    const text = raw.includes('\n') ? raw.replace(/\s+/g, ' ') : raw;
    const names: Name[] = [];
    let last: Piece | undefined;
    for (let at = 0; at <= text.length; at += last.withAnd.length) {
      let piece = last?.next;
      if (!piece || !text.startsWith(piece.withAnd, at)) {
        const end = text.indexOf(' and ', at);
        piece = this.pieceOf(text.slice(at, end < 0 ? undefined : end));
        if (last) last.next = piece;
      }
      if (!piece.name) return undefined;
      names.push(piece.name);
      last = piece;
    }
    return names;
  }

  private loneName(piece: string): Name | undefined {
    if (PLAIN_NAME.test(piece)) return this.parse(piece);
    if (balanceBraces(piece) !== piece || /[,\\]\s*$/.test(piece)) return undefined;
    const { typed, hasOthers, isGuess } = this.split(piece);
    const [only = ''] = typed;
    if (typed.length !== 1 || hasOthers || isGuess || mayBePubmedName(only)) return undefined;
    const name = this.parse(only);
    return name.family ? name : undefined;
  }

  private split(raw: string): { typed: string[]; hasOthers: boolean; isGuess: boolean } {
    const text = cleanNames(raw, this.decoder);
    const listed = text.replace(ET_AL, '');
    const all = withoutEndMarks(splitOutsideBraces(listed, AND).map((piece) => piece.trim()));
    const named = all.filter((piece) => piece && !OTHERS.test(piece));
    const pieces = /[;；、&，و]/.test(listed)
      ? named.flatMap((piece) => splitOutsideBraces(piece, OTHER_SEPARATORS))
      : named;
    const typed = pieces.flatMap((piece) => splitAtCommas(piece.trim(), isProse(pieces))).filter(Boolean);
    return {
      typed,
      hasOthers: listed !== text || all.some((piece) => OTHERS.test(piece)),
      isGuess: typed.length > named.length,
    };
  }
}

/** As in "Ann Poe, Bo Roe and Cy Doe". */
const isProse = (pieces: readonly string[]): boolean =>
  pieces.length === 2 && /[,،，]/.test(pieces[0] ?? '') && !pieces[1]?.includes(',');

/** EndNote ends an organisation with a comma, and turns every person round. Any other last comma is a typo. */
function withoutEndMarks(pieces: readonly string[]): string[] {
  const isEndNote =
    pieces.every((piece) => piece.includes(',')) && (pieces.length > 1 || /^(?:[^ .]+ ){2}/.test(pieces[0] ?? ''));
  return pieces.map((piece) =>
    isEndNote && /^[^,.;]+ [^,.;]+,$/.test(piece) && pieces.some((other) => pieces.length === 1 || /,./.test(other))
      ? `{${piece.slice(0, -1)}}`
      : piece.replace(/^and |(?<!&\w{2,8})[,;，；、]$/i, ''),
  );
}
