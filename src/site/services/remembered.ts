import * as v from 'valibot';
import { type Report, urgentWarning } from '../../core/base/diagnostic.js';
import { BIBLIOGRAPHIC_FIELDS } from '../../core/model/fields.js';

// The snapshot may have been edited, so it can hold only what a reply could: no other field, and no path of a file.

const matching = (pattern: RegExp) => v.pipe(v.string(), v.regex(pattern));
const ADDRESS = matching(/^(?:https?:\/\/|$)/i);
const PUT_CODE = matching(/^\d+$/);
const IDS = v.array(v.object({ kind: v.string(), value: v.string() }));

const WORK = v.object({
  type: matching(/^[a-z]+$/),
  fields: v.pipe(
    v.record(v.picklist([...BIBLIOGRAPHIC_FIELDS, 'hdl']), v.string()),
    v.check(({ url = '' }) => v.is(ADDRESS, url)),
  ),
  isPreprint: v.optional(v.boolean()),
  years: v.optional(v.array(v.string())),
  publishedAs: v.optional(v.string()),
  retraction: v.optional(v.object({ notice: v.optional(ADDRESS) })),
});
const RECEPTION = v.object({
  citations: v.number(),
  isRetracted: v.boolean(),
  openCopy: ADDRESS,
  abstract: v.string(),
});
const SUMMARY = v.object({
  work: WORK,
  ids: IDS,
  preferredIds: v.optional(IDS),
  code: PUT_CODE,
  firstCode: PUT_CODE,
  codes: v.optional(v.array(PUT_CODE)),
});

/** Null stands for an id that the service does not know, or a closed ORCID record. */
const byId = <Schema extends v.GenericSchema>(schema: Schema) => v.optional(v.record(v.string(), v.nullable(schema)));

const FACTS = v.object({
  orcidRecords: byId(v.object({ orcid: matching(/^[\dX-]+$/), summaries: v.array(SUMMARY) })),
  orcidNames: byId(v.object({ name: v.string() })),
  orcidWorks: byId(WORK),
  crossref: byId(WORK),
  datacite: byId(WORK),
  europePmc: byId(WORK),
  openAlex: byId(RECEPTION),
});

/** The services' answers, by section and id. */
export type Facts = v.InferOutput<typeof FACTS>;
export type Section = keyof Facts;

/** The facts that the last build used, which stand in for a service that fails, and those that this run uses. */
export class Remembered {
  /** Whether an answer came from the snapshot, which holds no hidden work. */
  hasServed = false;
  readonly last: Facts | undefined;
  /** Ids that may be kept although no entry has them, such as that of a work which was typed without its DOI. */
  readonly publicIds = new Set<string>();
  private readonly used: Partial<Record<Section, Map<string, unknown>>> = {};

  constructor(value: unknown, report: Report) {
    const { success, output } = v.safeParse(v.optional(FACTS), value);
    if (success) this.last = output;
    else {
      const message = "the snapshot's facts from the services are damaged, so they are not used";
      report(urgentWarning('bad-snapshot', {}, message, 'the next build that reaches the services renews them'));
    }
  }

  /** Undefined if the last build did not use this answer. */
  answer<T>(section: Section, id: string): T | null | undefined {
    const answers = this.last?.[section] ?? {};
    return Object.hasOwn(answers, id) ? (answers[id] as T | null) : undefined;
  }

  use(section: Section, id: string, answer: unknown): void {
    this.used[section] = (this.used[section] ?? new Map()).set(id, answer);
  }

  /** This run's answers, as new objects and without their dates. */
  usedFacts(): Facts {
    const sections = Object.entries(this.used).map(([section, answers]) => [section, Object.fromEntries(answers)]);
    return v.safeParse(FACTS, Object.fromEntries(sections)).output as Facts;
  }
}
