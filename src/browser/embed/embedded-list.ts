import { fold } from '../../core/text/fold.js';
import type { PartData } from '../../site/embed/part-data.js';
import { resultCount } from '../client/result-count.js';

/** The parts of an entry that the filter reads. It skips the BibTeX, in which every entry has words such as "title". */
const FILTERED_TEXT = '.bib-reference, .bib-remark, .bib-abstract, .bib-keywords';

/** Folds a text and removes its quotation marks, since keyboards type them straight or curly: "Müller’s" gives "mullers". */
const comparable = (text: string): string => fold(text).replace(/['"‘‚“”„]/g, '');

const all = (within: ParentNode, selector: string): HTMLElement[] => [
  ...within.querySelectorAll<HTMLElement>(selector),
];

/** A strict Content-Security-Policy ignores `style` attributes, which badges and formulas have, but lets a script set styles. */
function parse(markup: string): DocumentFragment {
  const template = document.createElement('template');
  template.innerHTML = markup.replaceAll(' style="', ' data-style="');
  const fragment = document.importNode(template.content, true);
  for (const element of all(fragment, '[data-style]')) element.style.cssText = element.dataset.style ?? '';
  return fragment;
}

/** The list inside the shadow root of one embed, with its filter and its button "Show more". */
export class EmbeddedList {
  /** The text of each entry in lower case and without accents, in the order of the list. */
  private readonly texts = new Map<HTMLElement, string>();
  private readonly requests: Promise<PartData>[] = [];
  private readonly partCount: number;
  private shownParts = 0;
  private typedWords: string[] = [];

  constructor(
    private readonly shadow: ShadowRoot,
    first: PartData,
    private readonly load: (number: number) => Promise<PartData>,
  ) {
    this.partCount = first.partCount;
    shadow.append(parse(first.controls ?? ''));
    this.add(first);
    this.update();
    shadow.addEventListener('input', ({ target }) => {
      this.typedWords = comparable((target as HTMLInputElement).value).match(/\S+/g) ?? [];
      // The filter covers all works, so it needs all parts.
      this.showParts(this.typedWords.length ? this.partCount : 0);
    });
    for (const type of ['keydown', 'keypress', 'keyup'] as const)
      shadow.querySelector('input')?.addEventListener(type, keepFromHost);
    this.control('more').addEventListener('click', () => this.showMore());
    shadow.addEventListener('click', (event) => this.followLink(event));
  }

  /** An element of embed.njk. */
  private control(name: string): HTMLElement {
    return this.shadow.querySelector(`.bib-embed-${name}`) as HTMLElement;
  }

  private async showMore(): Promise<void> {
    const countBefore = this.texts.size;
    await this.showParts(this.typedWords.length ? this.partCount : this.shownParts + 1);
    // Move the keyboard focus to the first new entry.
    focus([...this.texts.keys()].slice(countBefore).find(({ hidden }) => !hidden));
  }

  /** Requests the missing parts up to the number `last` at once, and adds them in their order. */
  private async showParts(last: number): Promise<void> {
    for (let number = this.shownParts + 1; number <= last; number++) this.requests[number] ??= this.load(number);
    this.update(this.shownParts < last ? 'loading' : 'ready');
    if (this.shownParts >= last) return;
    const results = await Promise.allSettled(this.requests.slice(0, last + 1));
    // Several calls can wait at the same time, so skip the parts that another call has already added.
    for (const result of results.slice(this.shownParts + 1)) {
      if (result.status === 'rejected') {
        this.requests.length = 0;
        return this.update('failed');
      }
      this.add(result.value);
    }
    this.update();
  }

  private add({ list }: PartData): void {
    const lists = this.control('lists');
    const part = parse(list);
    for (const entry of all(part, '.bib-entry')) {
      const pieces = all(entry, FILTERED_TEXT);
      this.texts.set(
        entry,
        comparable((pieces.length ? pieces : [entry]).map(({ textContent }) => textContent).join(' ')),
      );
    }
    const legends = all(lists, '.bib-legend').map(({ textContent }) => textContent);
    for (const legend of all(part, '.bib-legend')) if (legends.includes(legend.textContent)) legend.remove();
    // A group that began in an earlier part continues under its first heading. Inner groups move before outer ones.
    for (const heading of all(part, '.bib-heading[id]').reverse()) {
      const [earlier, group] = [this.shadow.getElementById(heading.id)?.parentElement, heading.parentElement];
      if (!earlier || !group) continue;
      heading.remove();
      earlier.append(...group.children);
      group.remove();
    }
    lists.append(part);
    this.shownParts++;
  }

  /** Applies the filter, and brings the status line and the button up to date. */
  private update(state: 'ready' | 'loading' | 'failed' = 'ready'): void {
    let count = 0;
    for (const [entry, text] of this.texts) {
      entry.hidden = !this.typedWords.every((word) => text.includes(word));
      if (!entry.hidden) count++;
    }
    for (const group of all(this.shadow, '.bib-group, .bib-bibliography'))
      group.hidden = !group.querySelector('.bib-entry:not([hidden])');

    const [status, button] = [this.control('status'), this.control('more')];
    const { results = '', none = '', loading = '' } = status.dataset;
    const summary = state === 'loading' ? loading : count ? resultCount(results, count) : none;
    // If a part failed to load, the count would be too low, so it is not shown.
    status.textContent = this.typedWords.length && state !== 'failed' ? summary : '';
    this.control('failure').hidden = state !== 'failed';
    button.textContent = { ready: button.dataset.more, loading, failed: button.dataset.retry }[state] ?? '';
    button.hidden = this.shownParts >= this.partCount;
  }

  private followLink(event: Event): void {
    const link = (event.target as Element).closest('a');
    const href = link?.getAttribute('href') ?? '';
    if (href.startsWith('#')) {
      // A browser does not look for the target of such a link inside a shadow root.
      event.preventDefault();
      focus(this.shadow.getElementById(href.slice(1)));
    } else if (link && window !== top) {
      // Some hosts put pasted code into a small frame, in which the site should not open.
      link.target = '_blank';
    }
  }
}

/**
 * The host's page cannot see that a key was typed into a field of a shadow root, and would run its shortcuts, such as "s"
 * for search. It still gets Escape and Tab, which a dialog around the list needs.
 */
function keepFromHost(event: KeyboardEvent): void {
  if (event.key !== 'Escape' && event.key !== 'Tab') event.stopPropagation();
}

function focus(entry: HTMLElement | null | undefined): void {
  entry?.setAttribute('tabindex', '-1');
  entry?.focus();
}
