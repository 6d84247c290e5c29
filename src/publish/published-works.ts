import { readFileSync } from 'node:fs';
import { attempt } from '../base/attempt.js';
import { groupBy } from '../base/collections.js';
import type { Publication } from '../model/publication.js';
import { foldWords } from '../text/fold.js';
import { plainText } from '../text/rich.js';

const ID = /^\{"id":("(?:[^"\\]|\\.)*")/;
const TITLE = /,"title":("(?:[^"\\]|\\.)*")/;
/** The id and the title come before the authors, who can fill the rest of a very long line. */
const HEAD_BYTES = 2000;

/** The works of a live site, from the publications.json that every release writes with one work a line. */
export class PublishedWorks {
  private readonly heads = new Map<string, string>();

  constructor(file: string) {
    const bytes = attempt(() => readFileSync(file), Buffer.alloc(0));
    for (let start = 0, end = bytes.indexOf(10); end >= 0; start = end + 1, end = bytes.indexOf(10, start)) {
      const head = bytes.toString('utf8', start, Math.min(end, start + HEAD_BYTES));
      const id = stringIn(head, ID);
      if (id) this.heads.set(id, head);
    }
  }

  get count(): number {
    return this.heads.size;
  }

  /** A work that has a new key and its old title is not missing. */
  countMissingFrom(publications: readonly Publication[]): number {
    const missing = new Map(this.heads);
    const newcomers = missing.size ? publications.filter(({ id }) => !missing.delete(id)) : [];
    if (!missing.size) return 0;
    const byTitle = groupBy(newcomers, ({ title }) => [foldWords(plainText(title))]);
    const titles = [...missing.values()].map((head) => foldWords(stringIn(head, TITLE).replace(/<[^>]*>/g, '')));
    return titles.filter((title) => !title || !byTitle.get(title)?.pop()).length;
  }
}

const stringIn = (line: string, pattern: RegExp): string =>
  attempt(() => JSON.parse(pattern.exec(line)?.[1] ?? '""') as string, '');
