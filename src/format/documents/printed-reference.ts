import type { Name } from '../../model/names/name.js';
import type { ShownEntry } from '../../model/publication.js';
import { joinRich, type Part, plainText, type Rich, type RichNode, textRich, withPeriod } from '../../text/rich.js';
import { safeUrl } from '../../text/url.js';
import { doiUrl } from '../../vocabulary/identifiers.js';
import { hasRightToLeft } from '../../words/direction.js';
import type { Language } from '../../words/language.js';
import { markSymbol } from '../reference-html.js';
import { spelled } from '../styles/people-line.js';
import { personAt } from '../styles/style.js';

export interface PrintSettings {
  language: Language;
  maxAuthors: number;
  boldTitle: boolean;
  /** The user's wording for marks. */
  legend: Readonly<Record<string, string>>;
  /** A dash stands for the authors. */
  hasSameAuthors: boolean;
  isMe(name: Name): boolean;
  /** The label of a work that a note cites, or else its key. */
  labelOf(key: string): string;
}

const LEFT_TO_RIGHT_MARK = '\u200e';

const endsRightToLeft = (text: string): boolean =>
  hasRightToLeft(text) && hasRightToLeft([...text].findLast((char) => /[\p{L}\u200e]/u.test(char)) ?? '');

const isPart = (node: RichNode | undefined, name: string): node is Part =>
  typeof node === 'object' && node.kind === 'part' && node.name === name;

const link = (href: string, text = href): RichNode => ({ kind: 'link', href, children: [text] });

/** Turns a style's output into one paragraph for paper, which has no classes, no buttons and nothing to unfold. */
export class PrintedReference {
  constructor(
    private readonly publication: ShownEntry,
    private readonly settings: PrintSettings,
  ) {}

  paragraph(lines: readonly Rich[]): Rich {
    const { publication } = this;
    const reference = this.decorated(joinRich(lines.length > 1 ? lines.map(withPeriod) : lines, ' '));
    const isRetracted = publication.flag('retracted') || safeUrl(publication.verbatim('retracted'));
    const retraction = isRetracted ? [`(${this.settings.language.words.retracted})`] : [];
    return joinRich([reference, retraction, this.address(plainText(reference))], ' ');
  }

  /** The DOI as a link, unless the style has given it. */
  private address(printed: string): Rich {
    const { doi } = this.publication;
    return doi && !printed.toLowerCase().includes(doi.toLowerCase()) ? [link(doiUrl(doi))] : [];
  }

  private decorated(rich: Rich): Rich {
    const nodes: RichNode[] = [];
    for (const [at, node] of rich.entries()) {
      if (typeof node === 'string') {
        // Shortened authors may end in "et al.", and the style's own period would be a second one.
        const hasPeriod = isPart(rich[at - 1], 'authors') && plainText(nodes.slice(-1)).endsWith('.');
        nodes.push(...this.withDoiLink(hasPeriod ? node.replace(/^\./, '') : node));
      } else if (node.kind === 'cite') nodes.push({ ...node, keys: node.keys.map(this.settings.labelOf) });
      else if (node.kind === 'part') nodes.push({ ...node, children: this.isolated(this.contentOf(node)) });
      else if (node.kind === 'math' || node.kind === 'link') nodes.push(node);
      else nodes.push({ ...node, children: this.decorated(node.children) });
    }
    return nodes;
  }

  /** Without the mark, a year that follows a Hebrew title would be drawn to the left of that title. */
  private isolated(content: Rich): Rich {
    const endsReversed = this.settings.language.direction === 'ltr' && endsRightToLeft(plainText(content));
    return endsReversed ? [...content, LEFT_TO_RIGHT_MARK] : content;
  }

  /** Some styles print a bare DOI, as in "doi: 10.5555/1". */
  private withDoiLink(text: string): Rich {
    const { doi } = this.publication;
    const at = doi ? text.indexOf(doi) : -1;
    return doi && at >= 0 ? [text.slice(0, at), link(doiUrl(doi), doi), text.slice(at + doi.length)] : [text];
  }

  private contentOf(part: Part): Rich {
    const { boldTitle, hasSameAuthors, legend } = this.settings;
    if (part.name === 'authors') return hasSameAuthors ? ['———'] : this.decorated(this.shortened(part.children));
    const children = this.decorated(part.children);
    if (part.name === 'title' && boldTitle) return [{ kind: 'bold', children }];
    if (part.name !== 'name') return children;
    const marks = personAt(this.publication, part.index)?.marks.flatMap((mark) => markSymbol(mark, legend) ?? []);
    return [
      { kind: this.isOwner(part.index) ? 'bold' : 'nocase', children },
      { kind: 'sup', children: textRich(marks?.join(',')) },
    ];
  }

  private isOwner(index: number | undefined): boolean {
    const name = personAt(this.publication, index);
    return name !== undefined && (this.settings.isMe(name) || name.marks.includes('highlight'));
  }

  /** "A, B, …, Owner, et al.": the gap shows that the owner is not the third author. One name alone is never cut. */
  private shortened(nodes: Rich): Rich {
    const { maxAuthors, language } = this.settings;
    const { creators, groupName } = this.publication;
    if (!maxAuthors || creators.names.length <= maxAuthors + 1) return nodes;
    if (groupName) return this.collaboration();
    const names = nodes.filter((node) => isPart(node, 'name'));
    const isWanted = (at: number): boolean => at < maxAuthors || at >= names.length || this.isOwner(names[at]?.index);
    const isKept = (at: number): boolean => isWanted(at) || (isWanted(at - 1) && isWanted(at + 1));
    if (names.every((_, at) => isKept(at))) return nodes;
    const kept = names.flatMap((name, at): Rich[] => (isKept(at) ? [[name]] : isKept(at + 1) ? [['…']] : []));
    const endsEarly = !isKept(names.length - 1);
    if (endsEarly) kept.pop();
    // After "and others", the style has its own "et al.".
    const etAl = endsEarly && !creators.hasOthers ? `${kept.length > 1 ? ',' : ''} ${language.words.etAl}` : '';
    const before = nodes.slice(0, nodes.indexOf(names[0] ?? ''));
    return [...before, ...joinRich(kept, ', '), etAl, ...nodes.slice(nodes.indexOf(names.at(-1) ?? '') + 1)];
  }

  /** "POND Collaboration, including Nora Quillfeather". */
  private collaboration(): Rich {
    const { authors, groupName } = this.publication;
    const own = authors.names.flatMap((name, index): Rich[] =>
      this.isOwner(index) ? [[{ kind: 'part', name: 'name', index, children: [spelled(name)] }]] : [],
    );
    const [before = '', after = ''] = this.settings.language.words.including.split('{n}');
    return own.length ? [`${groupName}, ${before}`, ...joinRich(own, ', '), after] : [groupName];
  }
}
