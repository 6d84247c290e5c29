import { contentHash } from '../../core/base/hash.js';
import { memoize, memoizeWeakly, once } from '../../core/base/lazy.js';
import { Publication, ShownEntry } from '../../core/model/publication.js';

/** All that a build asked about one entry, or one question that names no entry. */
interface Topic {
  /** The entry's id, and empty for none. It is missing if a later build could not find the entry again. */
  id: string | undefined;
  /** Each is the name of a look-up and the texts that it took. */
  questions: string[];
  /** The fingerprint of all the answers. */
  answers?: string;
}

/** What some rendering looked up. Pages that show the same entry share the inner list of that entry. */
export type Asked = (Topic | Asked)[];

const LONGEST_UNHASHED = 80;
const BETWEEN_WORDS = '\0';

type Argument = string | Publication;
type Table = Record<string, (...args: never[]) => unknown>;

const hashOfFields = memoizeWeakly(({ type, key, id, fields, isPending }: Publication) => {
  let text = `${type}\0${key}\0${id}\0${isPending}`;
  for (const [name, { value, tokens }] of fields) text += `\0${name}${tokens ? '#' : '='}${value}`;
  return contentHash(text);
});

/** All that is known of an entry follows from its fields and its parent's. */
const hashOfTyped = (work: Publication): string => hashOfFields(work) + (work.parent ? hashOfFields(work.parent) : '');

function textOfShown({ typed, fields, changes: { fields: isChanged, ...others } }: ShownEntry): string {
  const own = isChanged && [...fields].map(([name, field]) => [name, field !== typed.fields.get(name) && field.value]);
  return hashOfTyped(typed) + textOf([own, others]);
}

/** A text that differs whenever the value does. It may hold entries and maps. */
function textOf(value: unknown): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (typeof value !== 'object' || !value) return typeof value === 'function' ? '' : `${value},`;
  if (value instanceof Publication) return hashOfTyped(value);
  if (value instanceof ShownEntry) return textOfShown(value);
  let text = '[';
  if (Array.isArray(value) || Symbol.iterator in value)
    for (const item of value as Iterable<unknown>) text += textOf(item);
  else for (const name in value) text += name + textOf((value as Record<string, unknown>)[name]);
  return `${text}]`;
}

/** Stands for a value in the record of a build. */
export function fingerprintOf(value: unknown): string {
  const text = textOf(value);
  return text.length > LONGEST_UNHASHED ? contentHash(text) : text;
}

/**
 * Records what rendering looks up, as `Disk` records what a build reads. A page whose data is the same, and whose look-ups
 * have the same answers, would come out the same.
 */
export class LookupLog<Lookups extends Table = Table> {
  /** The look-ups for the renderers to use. */
  readonly lookups: Lookups;
  private open: Set<Asked[number]> | undefined;
  private readonly topics = new Map<Argument, Topic>();
  /** Each question is spelled out once, however many pages ask it. */
  private readonly longer = memoize((question: string) => memoize((word: string) => question + BETWEEN_WORDS + word));
  private readonly byId = once(() => new Map(this.publications.map((work) => [work.id, work])));

  /** `publications` holds no hidden entry: to ask again for the links of one would publish its files. */
  constructor(
    private readonly table: Lookups,
    private readonly publications: readonly Publication[],
  ) {
    const recording = Object.entries(table).map(([name, ask]) => [name, this.recording(name, ask)]);
    this.lookups = Object.fromEntries(recording);
  }

  /** Renders, and adds to `asked` what that looked up. */
  record<T>(asked: Asked, render: () => T): T {
    const outer = this.open;
    this.open = new Set();
    try {
      const value = render();
      for (const topic of this.open) asked.push(topic);
      return value;
    } finally {
      this.open = outer;
    }
  }

  /** Renders once for each entry. Every page that uses the result depends on what it looked up. */
  memoize<T>(render: (work: Publication) => T): (work: Publication) => T {
    const recorded = memoize((work: Publication) => {
      const asked: Asked = [];
      return { value: this.record(asked, () => render(work)), asked };
    });
    return (work) => {
      const { value, asked } = recorded(work);
      this.open?.add(asked);
      return value;
    };
  }

  /** Whether the look-ups of an earlier build have the same answers now. */
  readonly stillHolds = memoize((asked: Asked[number]): boolean =>
    'questions' in asked
      ? asked.answers !== undefined && this.answersTo(asked) === asked.answers
      : asked.every(this.stillHolds),
  );

  /** Completes the records, once nothing more is rendered. */
  noteAnswers(): void {
    for (const topic of this.topics.values()) topic.answers = this.answersTo(topic);
  }

  private answersTo({ id, questions }: Topic): string | undefined {
    const work = id ? this.byId().get(id) : undefined;
    if (!work && id !== '') return undefined;
    const answerTo = (question: string): unknown => {
      if (!question.includes(BETWEEN_WORDS)) return this.table[question]?.(work as never);
      const [name = '', ...texts] = question.split(BETWEEN_WORDS);
      return this.table[name]?.(...((work ? [work, ...texts] : texts) as never[]));
    };
    return fingerprintOf(questions.map(answerTo));
  }

  private recording(name: string, ask: Table[string]): (...args: Argument[]) => unknown {
    return (...args) => {
      this.open?.add(this.topicOf(name, args));
      return ask(...(args as never[]));
    };
  }

  private topicOf(name: string, args: readonly Argument[]): Topic {
    const work = args[0] instanceof Publication ? args[0] : undefined;
    let question = name;
    for (let at = work ? 1 : 0; at < args.length; at++) question = this.longer(question)(args[at] as string);
    let topic = this.topics.get(work ?? question);
    if (!topic) {
      topic = { id: work ? this.idOf(work) : '', questions: [] };
      this.topics.set(work ?? question, topic);
    }
    if (!topic.questions.includes(question)) topic.questions.push(question);
    return topic;
  }

  /** A hidden entry has none, nor has one from the sources of a single list. Pages that ask about it are always made again. */
  private idOf(work: Publication): string | undefined {
    return this.byId().get(work.id) === work ? work.id : undefined;
  }
}
