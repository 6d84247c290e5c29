import { memoize } from '../../base/lazy.js';
import { anyPattern } from '../../base/patterns.js';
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

const AND = /(?: |(?<=\.))and(?: and)*(?: |$)/gi;
const OTHER_SEPARATORS = anyPattern(
  'g',
  /(?<!&#?\w{1,8}|\\)[;；]/, // but not the end of &eacute;
  /、(?!.$)/, // but 霧島、葵 is one person
  /,? \\?& /,
  /，(?<=, [^，]{1,40}，)/, // 霧島, 葵，沼田, 蓮
  /(?<=, [^,]{1,40}) و /, // "and" in Arabic and Persian
);
const AND_OTHERS = String.raw`[Ee][Tt]\.?[ ~][Aa][Ll](?:ii)?|u\.[ ~]?a|и[ ~]др(?:угие)?|та[ ~]ін|i[ ~]in|y otros|و ?آخرون|و (?:همکاران|دیگران)|等人?|他|ほか|외`;
const ET_AL = anyPattern(
  'u',
  new RegExp(String.raw`(?:^|[,，、;；] ?| )[{[]?(?:\\emph\{|\\textit\{)?(?:${AND_OTHERS})\.?[\]}]{0,2}[.。]?$`), // Poe \emph{et al.}
  /(?<=\p{sc=Han}{2})(?:等人?|ほか)[.。]?$/u, // 顾青禾等
);
const OTHERS = /^\{?(?:others|\.{3}|…|\\l?dots)\}?\.?$/i;
/** A name such as "Doe, Jane Q.", which needs no cleaning or splitting. */
const PLAIN_NAME = /^[a-zA-Z'-]{2,}, [A-Z][a-zA-Z-]*\.?(?: [A-Z]\.?)*$/;

/** Splits the name lists of one bibliography. Each spelling is parsed once, however many entries have it. */
export class NameReader {
  private report?: (problem: TexProblem) => void;

  private readonly parse = memoize((typed: string) => {
    if (/[\\$]/.test(typed)) this.decoder.rich(typed, this.report);
    return parseName(typed, this.decoder);
  });

  /**
   * Parses the text between two "and" as one name. Returns null if the text may be several names, or can be understood
   * only together with the rest of the list.
   */
  private readonly loneName = memoize((text: string): Name | null => {
    if (PLAIN_NAME.test(text)) return this.parse(text);
    if (balanceBraces(text) !== text || /[,\\]\s*$/.test(text)) return null;
    const { typed, hasOthers, isGuess } = this.split(text);
    const [only = ''] = typed;
    if (typed.length !== 1 || hasOthers || isGuess || mayBePubmedName(only)) return null;
    const name = this.parse(only);
    return name.family ? name : null;
  });

  constructor(private readonly decoder: TexDecoder) {}

  /** Reads a list of names. A problem with the TeX in a name is reported only the first time that the name occurs. */
  read(raw: string, report?: (problem: TexProblem) => void): ParsedNames {
    this.report = report;
    const endsInOthers = raw.endsWith(' and others');
    const texts = (raw.includes('\n') ? raw.replace(/\s+/g, ' ') : raw).split(' and ');
    if (endsInOthers) texts.pop();
    const known: Name[] = [];
    // Most lists are well formed, and need only one cache lookup for each name.
    const isWellFormed = texts.every((text) => {
      const name = this.loneName(text);
      return name && known.push(name);
    });
    if (isWellFormed && !isProse(texts)) return { names: known, hasOthers: endsInOthers, isGuess: false };
    const { typed, hasOthers, isGuess } = this.split(raw);
    const names = (isPubmedList(typed) ? typed.map(fromPubmed) : typed).map(this.parse);
    return { names: names.filter((name) => name.family), hasOthers, isGuess };
  }

  private split(raw: string): { typed: string[]; hasOthers: boolean; isGuess: boolean } {
    const text = cleanNames(raw, this.decoder);
    const listed = text.replace(ET_AL, '');
    const all = withoutEndMarks(splitOutsideBraces(listed, AND).map((item) => item.trim()));
    const named = all.filter((item) => item && !OTHERS.test(item));
    const items = /[;；、&，و]/.test(listed)
      ? named.flatMap((item) => splitOutsideBraces(item, OTHER_SEPARATORS))
      : named;
    const typed = items.flatMap((item) => splitAtCommas(item.trim(), isProse(items))).filter(Boolean);
    return {
      typed,
      hasOthers: listed !== text || all.some((item) => OTHERS.test(item)),
      isGuess: typed.length > named.length,
    };
  }
}

/** Whether a list that was split at "and" is written like a sentence: "Ann Poe, Bo Roe and Cy Doe". */
const isProse = (items: readonly string[]): boolean =>
  items.length === 2 && /[,،，]/.test(items[0] ?? '') && !items[1]?.includes(',');

/**
 * Removes punctuation at the end of each name. EndNote writes every person as "Family, Given" and ends an organisation
 * with a comma, so in its lists such a name is put in braces. Any other final comma is a typo.
 */
function withoutEndMarks(items: readonly string[]): string[] {
  const isEndNote =
    items.every((item) => item.includes(',')) && (items.length > 1 || /^(?:[^ .]+ ){2}/.test(items[0] ?? ''));
  return items.map((item) =>
    isEndNote && /^[^,.;]+ [^,.;]+,$/.test(item) && items.some((other) => items.length === 1 || /,./.test(other))
      ? `{${item.slice(0, -1)}}`
      : item.replace(/^and |(?<!&\w{2,8})[,;，；、]$/i, ''),
  );
}
