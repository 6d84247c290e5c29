import * as v from 'valibot';
import { type Report, urgentWarning } from '../../core/base/diagnostic.js';
import { BIBLIOGRAPHIC_FIELDS } from '../../core/model/fields.js';

// Someone may have edited the snapshot. These schemas accept only what a service's reply could contain: no other
// fields, and no paths of local files.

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
const OPENALEX_FACTS = v.object({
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

/** Null means that the service does not know the id, or that the ORCID record is closed. */
const byId = <Schema extends v.GenericSchema>(schema: Schema) => v.optional(v.record(v.string(), v.nullable(schema)));

const FACTS = v.object({
  orcidRecords: byId(v.object({ orcid: matching(/^[\dX-]+$/), summaries: v.array(SUMMARY) })),
  orcidNames: byId(v.object({ name: v.string() })),
  orcidWorks: byId(WORK),
  crossref: byId(WORK),
  datacite: byId(WORK),
  europePmc: byId(WORK),
  openAlex: byId(OPENALEX_FACTS),
});

/** The services' answers, by section and id. */
export type Facts = v.InferOutput<typeof FACTS>;
export type Section = keyof Facts;

/**
 * The services' answers in the snapshot. `last` holds those of the last build, which are used when a service fails. The
 * answers that this run uses are collected for the next snapshot.
 */
export class Remembered {
  /** Whether any answer came from the snapshot. The snapshot has no hidden works. */
  isSnapshotUsed = false;
  readonly last: Facts | undefined;
  /**
   * Ids whose answers may be stored although no entry has the id, such as the DOI of a work that was typed without it.
   */
  readonly publicIds = new Set<string>();
  private readonly used: Partial<Record<Section, Map<string, unknown>>> = {};

  constructor(value: unknown, report: Report) {
    const { success, output } = v.safeParse(v.optional(FACTS), value);
    if (success) this.last = output;
    else {
      const message = "the snapshot's facts from the services are damaged, so they are not used";
      report(
        urgentWarning('bad-snapshot', {}, message, 'the next build that can reach the services will replace them'),
      );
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

  /**
   * The answers that this run used. Parsing copies them, and drops properties that the schemas lack, such as dates of
   * change.
   */
  usedFacts(): Facts {
    const sections = Object.entries(this.used).map(([section, answers]) => [section, Object.fromEntries(answers)]);
    return v.safeParse(FACTS, Object.fromEntries(sections)).output as Facts;
  }
}
