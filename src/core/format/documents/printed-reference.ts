import type { Name } from '../../model/names/name.js';
import type { ShownEntry } from '../../model/publication.js';
import { joinRich, link, type Part, plainText, type Rich, textRich, withPeriod } from '../../text/rich.js';
import { doiUrl } from '../../vocabulary/identifiers.js';
import { hasRightToLeft } from '../../words/direction.js';
import {
  type AuthorSettings,
  groupWithOwner,
  hasTooManyAuthors,
  type Legend,
  marksOf,
  withAuthors,
  withShortAuthors,
} from '../authors.js';
import { personAt } from '../styles/style.js';

interface PrintSettings extends AuthorSettings {
  boldTitle: boolean;
  legend: Legend;
  /** The previous entry has the same authors, so a dash replaces them. */
  hasSameAuthors: boolean;
  /** The label of a work that a note cites. Returns the key if the work is not listed. */
  labelOf(key: string): string;
}

const LEFT_TO_RIGHT_MARK = '\u200e';

const endsRightToLeft = (text: string): boolean =>
  hasRightToLeft(text) && hasRightToLeft([...text].findLast((char) => /[\p{L}\u200e]/u.test(char)) ?? '');

/**
 * Turns a style's output into one paragraph of a document, where there are no CSS classes, buttons or collapsed names.
 */
export function printedReference(publication: ShownEntry, lines: readonly Rich[], settings: PrintSettings): Rich {
  const { doi } = publication;
  const { language } = settings;
  const withHighlights = { ...settings, isMe: (name: Name) => settings.isMe(name) || name.marks.includes('highlight') };
  const line = joinRich(lines.length > 1 ? lines.map(withPeriod) : lines, ' ');
  const reference = decorated(withPrintedAuthors(line, publication, withHighlights), publication, withHighlights);
  const needsDoi = doi && !plainText(reference).toLowerCase().includes(doi.toLowerCase());
  const address = needsDoi ? link(doiUrl(doi), [doiUrl(doi)]) : [];
  return joinRich([reference, publication.isRetracted ? [`(${language.words.retracted})`] : [], address], ' ');
}

function withPrintedAuthors(line: Rich, publication: ShownEntry, settings: PrintSettings): Rich {
  if (settings.hasSameAuthors) return withAuthors(line, () => ['———']);
  return publication.groupName && hasTooManyAuthors(publication, settings)
    ? withAuthors(line, () => groupWithOwner(publication, settings))
    : withShortAuthors(line, publication, settings);
}

function decorated(rich: Rich, publication: ShownEntry, settings: PrintSettings): Rich {
  return rich.flatMap((node) => {
    if (typeof node === 'string') return withDoiLink(node, publication.doi);
    if (node.kind === 'cite') return { ...node, keys: node.keys.map(settings.labelOf) };
    if (node.kind === 'math' || node.kind === 'link') return node;
    const children = decorated(node.children, publication, settings);
    if (node.kind !== 'part') return { ...node, children };
    const content = emphasised({ ...node, children }, publication, settings);
    // Without the mark, a year that follows a Hebrew title would be drawn to the left of that title.
    const needsMark = settings.language.direction === 'ltr' && endsRightToLeft(plainText(content));
    return needsMark ? [...content, LEFT_TO_RIGHT_MARK] : content;
  });
}

/** Links the DOI in a style that prints it without an address, as in "doi: 10.5555/1". */
function withDoiLink(text: string, doi: string | undefined): Rich {
  const at = doi ? text.indexOf(doi) : -1;
  return doi && at >= 0 ? [text.slice(0, at), ...link(doiUrl(doi), [doi]), text.slice(at + doi.length)] : [text];
}

/** Makes the owner's name bold, and the title too under `boldTitle`. Adds a person's marks after the name. */
function emphasised({ name, index, children }: Part, publication: ShownEntry, settings: PrintSettings): Rich {
  const person = name === 'name' ? personAt(publication, index) : undefined;
  const isBold = person ? settings.isMe(person) : name === 'title' && settings.boldTitle;
  const content: Rich = isBold ? [{ kind: 'bold', children }] : children;
  return person ? [...content, { kind: 'sup', children: textRich(marksOf(person, settings.legend)) }] : content;
}
