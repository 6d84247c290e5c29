import { table } from '../../base/collections.js';
import { isCjkName, type Name } from '../../model/names/name.js';
import type { ShownEntry } from '../../model/publication.js';
import { decodeEntities } from '../../text/escape.js';
import { type Emphasis, type Formula, isPart, link, part, type Rich, type RichNode } from '../../text/rich.js';
import { append, tidy } from '../../text/rich-builder.js';
import { safeUrl } from '../../text/url.js';
import { MARK } from './csl-engine.js';
import { personAt } from './style.js';

const TOKEN = new RegExp(
  `${MARK.open}([\\w-]+)${MARK.named}|<(/?)(\\w+)([^>]*)>|${MARK.close}|${MARK.formula}(\\d+)${MARK.formula}|[^<${MARK.open}${MARK.close}${MARK.formula}]+`,
  'g',
);
const TAGS = table<Emphasis>({ i: 'italic', em: 'italic', b: 'bold', strong: 'bold', sup: 'sup', sub: 'sub' });
/** citeproc writes emphasis inside italics as `font-style:normal`. In rich text, that is italics inside italics. */
const STYLES = [
  ['small-caps', 'smallcaps'],
  ['font-style:normal', 'italic'],
] as const;
const PARTS = table({ 'container-title': 'venue', issued: 'date' });

/** Parses citeproc's HTML into rich text, so that it is escaped and linked like the output of any other style. */
export function readCslOutput(html: string, publication: ShownEntry, formulas: readonly Formula[]): Rich {
  const open: { children: RichNode[]; wrap(children: Rich): Rich }[] = [];
  const whole: RichNode[] = [];
  const add = (nodes: Rich): void => append(open.at(-1)?.children ?? whole, nodes);
  const close = (): void => {
    const element = open.pop();
    if (element) add(element.wrap(element.children));
  };
  for (const [token, variable, closing, tag, attributes = '', formula] of html.matchAll(TOKEN)) {
    if (variable) open.push({ children: [], wrap: (children) => part(PARTS.get(variable) ?? variable, children) });
    else if (closing || token === MARK.close) close();
    else if (tag) open.push({ children: [], wrap: (children) => elementOf(tag, attributes, children) });
    else if (formula) add(formulas.slice(Number(formula), Number(formula) + 1));
    else add(findPeople(token.replace(/\s*\n\s*/g, ' '), publication));
  }
  while (open.length) close();
  return withAuthorsPart(tidy(whole), publication.creators.names.length);
}

function elementOf(tag: string, attributes: string, children: Rich): Rich {
  const kind = TAGS.get(tag) ?? STYLES.find(([css]) => attributes.includes(css))?.[1];
  return kind ? [{ kind, children }] : tag === 'div' ? [...children, ' '] : children;
}

/**
 * Wraps everything from the first to the last creator's name in an `authors` part. The part is found by its names,
 * because styles print creators through many different CSL variables.
 */
function withAuthorsPart(rich: Rich, count: number): Rich {
  const isCreator = (node: RichNode): boolean => isPart(node) && (node.index ?? count) < count;
  const [first, end] = [rich.findIndex(isCreator), rich.findLastIndex(isCreator) + 1];
  return first < 0 ? rich : [...rich.slice(0, first), ...part('authors', rich.slice(first, end)), ...rich.slice(end)];
}

const INITIALS = String.raw`\p{Lu}\p{M}*\.?(?:[ \u00a0]?[-‐]?\p{Lu}\p{M}*\.?(?!\p{Ll}))*(?!\p{Ll})`;
const INITIALS_BEFORE = new RegExp(`(?<!\\p{L})${INITIALS} $`, 'u');
const INITIALS_AFTER = new RegExp(`^,? ?${INITIALS}`, 'u');

/** Styles may change the letter case and the apostrophes of a name, so comparisons ignore both. */
const comparable = (text: string): string => text.toLowerCase().replaceAll('’', "'");

/** The length of the first choice that the text starts or ends with, or 0. */
function matchLength(text: string, side: 'startsWith' | 'endsWith', choices: readonly string[]): number {
  const nearby = comparable(side === 'startsWith' ? text.slice(0, 200) : text.slice(-200));
  return choices.find((choice) => /[^, ]/.test(choice) && nearby[side](comparable(choice)))?.length ?? 0;
}

/** Finds the full name around its mark. Returns where the name starts in `before`, and where it ends in `after`. */
function extentOf(name: Name, before: string, after: string): [start: number, end: number] {
  const { given, particle, family, suffix } = name;
  if (isCjkName(name)) return [Math.max(0, before.length - family.length - given.length), 0];
  let start = Math.max(0, before.length - family.length);
  start -= matchLength(before.slice(0, start), 'endsWith', [`${particle} `, particle]);
  const lead = before.slice(0, start);
  const givenBefore =
    given && (matchLength(lead, 'endsWith', [`${given} `]) || INITIALS_BEFORE.exec(lead.slice(-40))?.[0].length);
  let end = 0;
  if (given && !givenBefore) {
    end = Math.max(
      matchLength(after, 'startsWith', [`, ${given}`, ` ${given}`, given]),
      INITIALS_AFTER.exec(after)?.[0].length ?? 0,
    );
    end += matchLength(after.slice(end), 'startsWith', [` ${particle}`]);
  }
  return [start - (givenBefore || 0), end + matchLength(after.slice(end), 'startsWith', [`, ${suffix}`, ` ${suffix}`])];
}

/**
 * Turns each name into a `name` part. A mark follows each family name, and the rest of the name is next to the family
 * name, in the form that the style chose: "Doe, J." or "Jane Doe".
 */
function findPeople(html: string, publication: ShownEntry): Rich {
  const segments = html.split(MARK.person).map((segment) => decodeEntities(segment));
  const nodes: RichNode[] = [];
  for (let at = 1; at < segments.length; at += 2) {
    const index = Number(segments[at]);
    const name = personAt(publication, index);
    const [before, after] = [segments[at - 1] ?? '', segments[at + 1] ?? ''];
    const [start, end] = name ? extentOf(name, before, after) : [before.length, 0];
    const children = [before.slice(start) + after.slice(0, end)];
    nodes.push(...linked(before.slice(0, start)), { kind: 'part', name: 'name', index, children });
    segments[at + 1] = after.slice(end);
  }
  return [...nodes, ...linked(segments.at(-1) ?? '')];
}

/**
 * A URL without the punctuation that follows it. A closing parenthesis belongs to the URL if the URL opened it:
 * "mud_(1)".
 */
const ADDRESS = /(https?:\/\/\S*[^\s.,;)>](?:(?<=\([^\s()]{1,40})\))?)/;

const linked = (text: string): Rich =>
  text.split(ADDRESS).flatMap((segment, index) => link(index % 2 ? safeUrl(segment) : undefined, [segment]));
