import type { Place } from '../base/diagnostic.js';

/** The text of one input. It converts offsets into lines and columns. */
export class Source {
  private lineStarts?: number[];

  constructor(
    /** The name used in messages. For a URL, passwords and tokens have been removed from it. */
    readonly name: string,
    readonly text: string,
    /** The path or URL that it was loaded from, if any. */
    readonly origin?: { kind: 'file' | 'url'; id: string },
  ) {}

  place(offset: number): Place {
    const starts = this.starts();
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.name, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  line(number: number): string {
    const starts = this.starts();
    return this.text.slice(starts[number - 1], starts[number]).trimEnd();
  }

  private starts(): number[] {
    this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    return this.lineStarts;
  }
}
