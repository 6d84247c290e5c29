import { LIMITS } from '../../base/limits.js';
import { isBuiltIn } from './commands.js';
import { TexCursor } from './cursor.js';
import { ACCENTS, LETTERS } from './symbols.js';

interface Macro {
  arity: number;
  /** The default value of the first argument, if that argument is optional. */
  fallback?: string;
  body: string;
}

/** The user's own TeX commands, by name. */
export type Macros = ReadonlyMap<string, Macro>;

const DEFINITION =
  /\\(newcommand|renewcommand|providecommand|DeclareRobustCommand|DeclareMathOperator|[gex]?def)\b\*?/g;
const DRAWN_BY_HAND = /\\(?:setbox|accent|leavevmode|ooalign|begingroup|catcode)(?![a-z])/;

/** Collects the definitions in a preamble. */
export function readMacros(preamble: string): Macros {
  const macros = new Map<string, Macro>();
  const cursor = new TexCursor(preamble);
  for (const match of preamble.matchAll(DEFINITION)) {
    if (match.index < cursor.at) continue;
    cursor.at = match.index + match[0].length;
    const definer = match[1] ?? '';
    const name = cursor.argument().trim().slice(1);
    const isDef = definer.endsWith('def');
    const arity = isDef ? (cursor.take(/\s*((?:#\d)*)/y)?.[1]?.length ?? 0) / 2 : Number(cursor.optional() ?? 0);
    const fallback = isDef ? undefined : cursor.optional();
    const text = cursor.argument();
    const body = definer === 'DeclareMathOperator' ? `\\operatorname{${text}}` : text;
    const isKnown = definer === 'providecommand' && (macros.has(name) || isBuiltIn(name));
    if (/^[a-zA-Z]+$/.test(name) && arity <= 9 && !isKnown && !isImitation(name, body))
      macros.set(name, { arity, fallback, body });
  }
  return macros;
}

/**
 * Whether a definition imitates a letter or a link with boxes and fonts. The built-in command gives a better result.
 */
const isImitation = (name: string, body: string): boolean =>
  /^(?:url|href|doi|cprime|cdprime)$/.test(name) ||
  ((ACCENTS.has(name) || LETTERS.has(name)) && DRAWN_BY_HAND.test(body));

/**
 * Replaces the user's commands with their definitions. Returns undefined if the expansion exceeds a limit in `LIMITS`.
 */
export function expandMacros(tex: string, macros: Macros): string | undefined {
  if (!macros.size || !tex.includes('\\')) return tex;
  let done = '';
  let rest = tex;
  for (let expansions = 0; expansions <= LIMITS.macroExpansions; expansions++) {
    const use = firstUse(rest, macros);
    if (!use) return done + rest;
    done += rest.slice(0, use.start);
    const cursor = new TexCursor(rest, use.end);
    const { arity, fallback, body } = use.macro;
    const values = fallback === undefined ? [] : [cursor.optional() ?? fallback];
    while (values.length < arity) values.push(cursor.argument());
    let growth = done.length + rest.length - tex.length + body.length;
    const text = body.replace(/#(\d)/g, (_, digit: string) => {
      const value = values[Number(digit) - 1] ?? '';
      growth += value.length;
      return growth > LIMITS.macroGrowth ? '' : value;
    });
    if (growth > LIMITS.macroGrowth) return undefined;
    rest = glue(text, rest.slice(cursor.at));
    if (/^[a-zA-Z]/.test(rest) && endsInCommand(done)) done += ' ';
  }
  return undefined;
}

const endsInCommand = (text: string): boolean => /\\[a-zA-Z]+$/.test(text.slice(-40));

/** Joins two texts. A space is added where a command would otherwise run into the next word: `\ss` and `e`. */
const glue = (left: string, right: string): string =>
  endsInCommand(left) && /^[a-zA-Z]/.test(right) ? `${left} ${right}` : left + right;

function firstUse(tex: string, macros: Macros): { start: number; end: number; macro: Macro } | undefined {
  for (const match of tex.matchAll(/\\(?:([a-zA-Z]+)|.)/g)) {
    const macro = macros.get(match[1] ?? '');
    // TeX drops the space after a command. People rarely intend that, so `end` leaves the space in the text.
    if (macro) return { start: match.index, end: match.index + match[0].length, macro };
  }
  return undefined;
}
