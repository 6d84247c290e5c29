import { cleanText, collapseSpace } from '../../text/clean.js';
import { decodeEntities } from '../../text/escape.js';
import { undoExportEscapes } from '../../text/export-escapes.js';
import { repairMojibake } from '../../text/mojibake.js';
import { balanceBraces, closingBrace, isBraced, splitOutsideBraces, unbrace } from '../../text/tex/braces.js';
import { DECLARATIONS, FORMATTING } from '../../text/tex/commands.js';
import type { TexDecoder } from '../../text/tex/decoder.js';
import { isOrganisation } from './organisations.js';

/**
 * A "PhD" after a full name, which BibTeX would read as the given name. "Brask, Ph. D." is initials, and does not
 * match.
 */
const DEGREE = /(?<=(?<! and) [^\s,]{1,40}), Ph\.?D\.?(?=$|,| and )/g;

export const withoutDegree = (names: string): string => names.replace(DEGREE, '');

/** Whether semicolons were typed in place of commas: "Poe; Ann and Roe; Bo and Doe; Cy". */
function hasSemicolonsForCommas(text: string): boolean {
  const names = text.split(' and ');
  return names.length > 2 && names.every((name) => /^[^;,&]+;[^;,&]+$/.test(name));
}

/**
 * Removes markup and unusual punctuation from a list of names, so that the list can be split into names and their
 * parts.
 */
export function cleanNames(raw: string, decoder: TexDecoder): string {
  let text = decoder.expand(collapseSpace(cleanText(repairMojibake(raw))));
  text = withoutDegree(withoutListBraces(text));
  if (hasSemicolonsForCommas(text)) text = text.replaceAll(';', ',');
  text = withoutEntities(text);
  if (/\P{ASCII}|~/u.test(text)) text = withPlainPunctuation(text);
  if (/[\\<]/.test(text)) text = withoutEmphasis(withRealBraces(undoExportEscapes(text)));
  // Markdown's bold.
  return text.replace(/(?<=^| )\*\*(\p{L}[^*]{1,80})\*\*/gu, '$1');
}

/**
 * Removes the braces around a list of people, such as {Poe, Ann and Roe, Bo}, and those of {and Bo Roe}. An
 * organisation such as {Poe and Roe, Inc.} keeps its braces.
 */
function withoutListBraces(text: string): string {
  const names = isBraced(text) ? splitOutsideBraces(unbrace(text), / and /g) : [];
  const isList =
    names.length > 1 &&
    names.every((name) => /^[^,]{2,40}, [^,]{1,30}$/.test(name)) &&
    !isOrganisation(names.join(' ').replaceAll(',', ''));
  return isList ? unbrace(text) : text.replace(/(?<= and )\{and ([^{}]*)\}/g, '$1');
}

/**
 * Decodes entities such as &#232; early. Otherwise the # would be read as an author's mark and the ; as a separator.
 */
const withoutEntities = (text: string): string =>
  text.replace(/\\?&(?:\\?#x?[\da-f]{1,6}|nbsp);/gi, (entity) =>
    decodeEntities(entity.replaceAll('\\', '')).replace(/[{}\\]/, ''),
  );

const withPlainPunctuation = (text: string): string =>
  text
    .replace(/[\u200b\u200e\u200f\u202a-\u202e]/g, '')
    .replace(/\p{Zs}+/gu, ' ')
    .replace(/(?:(?<!\\)~| )and[~ ]/g, ' and ')
    .replaceAll('،', ',')
    .replaceAll('؛', ';')
    .replaceAll('（', ' (')
    .replaceAll('）', ')')
    // A comma inside brackets, as in a second spelling of the name, must not split the name.
    .replace(/\([^(){}]{1,80}\)/g, (aside) => (aside.includes(',') ? `{${aside}}` : aside));

/**
 * Turns `\{` and `\}` into real braces. The exporter Pure escapes the braces that hold several words of a name
 * together.
 */
function withRealBraces(text: string): string {
  const braced = text.replace(/\\([{}])/g, '$1');
  return braced === text || balanceBraces(braced) === braced ? braced : text;
}

const EMPHASIS = [...FORMATTING].flatMap(([name, kind]) => (kind === 'sup' || kind === 'sub' ? [] : name)).join('|');
/** A user's own command around a whole name, as in `\student{Poe, Ann}`. */
const AROUND_A_NAME = String.raw`[a-zA-Z]{3,30}(?=\{[A-Z](?:[^{}]|\{[^{}]*\}){1,40}, )`;
/** The start of emphasis at the beginning of a name: a command, a declaration, or braces around either. */
const OPENING = new RegExp(
  String.raw`(?<=^|[,;] ?| (?:and|AND) )(?:\\(?:${EMPHASIS}|bf|it|em|ul|hl|${AROUND_A_NAME}|(?:textcolor|href)\{[^{}]*\}) ?(?=\{)|(?=\{\\(?:${EMPHASIS}|textcolor)\b|\{{1,2}\\(?:${[...DECLARATIONS.keys()].join('|')}|color)\b))`,
  'g',
);
const DECLARATION = new RegExp(
  String.raw`^\\(?:(?:${[...DECLARATIONS.keys()].join('|')})\b(?:\{\})?|color\{[^{}]*\}) ?`,
);
const MAX_LAYERS = 4;

/** Removes emphasis around names. People put their own name in bold, and BibTeX then treats it as a single word. */
function withoutEmphasis(text: string, layers = MAX_LAYERS): string {
  let plain = '';
  let done = 0;
  for (const { index, 0: command } of text.matchAll(OPENING)) {
    if (index < done) continue;
    const open = index + command.length;
    const close = closingBrace(text, open);
    plain +=
      text.slice(done, index) +
      text
        .slice(open + 1, close)
        .replace(DECLARATION, '')
        .trim();
    done = close + 1;
  }
  plain = (plain + text.slice(done)).replace(/<\/?(?:b|strong|u|i|em)>/g, '');
  return done && layers ? withoutEmphasis(plain, layers - 1) : plain;
}
