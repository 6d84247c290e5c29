import { contentHash } from '../base/hash.js';
import { memoize, once } from '../base/lazy.js';
import { Publication } from '../model/publication.js';

/** A look-up that can be repeated by a later build. An entry among the arguments is given by its id. */
interface Lookup {
  name: string;
  args: (string | { id: string | undefined })[];
  answer: string;
}

/** What some rendering looked up. Pages that show the same entry share the inner list of that entry. */
export type Asked = readonly (Lookup | Asked)[];

type Argument = string | Publication;
type Table = Record<string, (...args: never[]) => unknown>;

const fieldsOf = ({ type, key, id, fields }: Publication): string => {
  let text = `${type}\0${key}\0${id}`;
  for (const [name, { value, tokens }] of fields) text += `\0${name}${tokens ? '#' : '='}${value}`;
  return text;
};

/**
 * Records what rendering looks up, as `Disk` records what a build reads. A page whose data is the same, and whose look-ups
 * have the same answers, would come out the same.
 */
export class LookupLog<Lookups extends Table = Table> {
  /** The look-ups for the renderers to use. */
  readonly lookups: Lookups;
  private open: Set<Asked[number]> | undefined;
  private readonly known = new Map<string, Lookup>();
  private readonly byId = once(() => new Map(this.publications.map((work) => [work.id, work])));
  private readonly hashOf = memoize((work: Publication) => contentHash(this.describe(work)));

  constructor(
    private readonly table: Lookups,
    private readonly publications: readonly Publication[],
  ) {
    const recording = Object.keys(table).map((name) => [name, (...args: Argument[]) => this.ask(name, args)]);
    this.lookups = Object.fromEntries(recording);
  }

  record<T>(render: () => T): { value: T; asked: Asked } {
    const [outer, own] = [this.open, new Set<Asked[number]>()];
    this.open = own;
    try {
      return { value: render(), asked: [...own] };
    } finally {
      this.open = outer;
    }
  }

  /** Renders once for each entry. Every page that uses the result depends on what it looked up. */
  memoize<T>(render: (work: Publication) => T): (work: Publication) => T {
    const recorded = memoize((work: Publication) => this.record(() => render(work)));
    return (work) => {
      const { value, asked } = recorded(work);
      this.open?.add(asked);
      return value;
    };
  }

  /** Whether the look-ups of an earlier build have the same answers now. */
  readonly stillHolds = memoize((asked: Asked[number]): boolean => {
    if (!('name' in asked)) return asked.every(this.stillHolds);
    const args = asked.args.map((arg) => (typeof arg === 'string' ? arg : arg.id && this.byId().get(arg.id)));
    return args.every((arg) => arg !== undefined) && this.textOf(this.answer(asked.name, args)) === asked.answer;
  });

  /** A text that differs whenever the value does. It may hold entries and maps. */
  textOf(value: unknown): string {
    if (typeof value !== 'object') return String(value);
    const text = JSON.stringify(value, (_, inner: unknown) =>
      inner instanceof Publication ? this.hashOf(inner) : inner instanceof Map ? [...inner] : inner,
    );
    return text.length > 30 ? contentHash(text) : text;
  }

  private answer(name: string, args: readonly Argument[]): unknown {
    return this.table[name]?.(...(args as never[]));
  }

  private ask(name: string, args: readonly Argument[]): unknown {
    const value = this.answer(name, args);
    if (!this.open) return value;
    let key = name;
    for (const arg of args) key += typeof arg === 'string' ? `\0${arg}` : `\0\0${this.idOf(arg)}`;
    let lookup = this.known.get(key);
    if (!lookup) {
      const stored = args.map((arg) => (typeof arg === 'string' ? arg : { id: this.idOf(arg) }));
      lookup = { name, args: stored, answer: this.textOf(value) };
      this.known.set(key, lookup);
    }
    this.open.add(lookup);
    return value;
  }

  /** An entry from the sources of a single list has none, so its pages are always made again. */
  private idOf(work: Publication): string | undefined {
    return this.byId().get(work.id) === work ? work.id : undefined;
  }

  /** All that is known of an entry follows from its fields and its parent's, apart from what tidying has changed. */
  private describe(work: Publication): string {
    const typed: object | undefined = this.byId().get(work.id);
    const changes = work === typed ? [] : Object.entries(work).filter(([name]) => name !== 'fields');
    const changed = changes.filter(
      ([name, value]) => typed && work.entry === Reflect.get(typed, 'entry') && value !== Reflect.get(typed, name),
    );
    return fieldsOf(work) + (work.parent ? fieldsOf(work.parent) : '') + JSON.stringify(changed);
  }
}
