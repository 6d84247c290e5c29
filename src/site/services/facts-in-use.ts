import { compareText } from '../../core/base/collections.js';
import { compileQuery, type QueryContext } from '../../core/list/query.js';
import { withAliases } from '../../core/model/fields.js';
import type { Publication } from '../../core/model/publication.js';
import { asWords } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import type { Input } from '../../core/read/read.js';
import { workId } from '../../core/vocabulary/work-ids.js';
import { keyOfId } from '../../core/vocabulary/work-keys.js';
import { bibtexOf, fieldLine } from './bibtex.js';
import { readAhead } from './combine/read-sources.js';
import { idsOf } from './enrich/subjects.js';
import type { Facts, Remembered } from './remembered.js';
import { isServiceInput } from './service-input.js';
import type { Work } from './work.js';

/** Maps each answer through `change`, leaves out the undefined results, and sorts the rest by id. */
function mapAnswers<T>(
  answers: Record<string, T> | undefined,
  change: (answer: T, id: string) => T | undefined,
): Record<string, T> | undefined {
  const changed = Object.entries(answers ?? {}).map(([id, answer]) => [id, change(answer, id)] as const);
  const kept = changed.filter((pair): pair is [string, T] => pair[1] !== undefined);
  return kept.length ? Object.fromEntries(kept.sort(([a], [b]) => compareText(a, b))) : undefined;
}

/** The works that the site publishes, and the context for evaluating its query. */
export interface Published extends QueryContext {
  publications: readonly Publication[];
}

/**
 * The works whose facts may be stored in the snapshot. These are the published works, and the works of a source such as
 * `orcid:…`, which anyone can look up. A work that the query excludes only because of facts from a service is included
 * too. Without its stored facts, an outage would publish it.
 */
function publicWorks(inputs: readonly Input[], options: Options, published: Published): Publication[] {
  const withRole = (role: string): Input[] => inputs.filter((input) => isServiceInput(input) && input.role === role);
  const ids = new Set(published.publications.map(({ id }) => id));
  const facts = withRole('facts');
  if (options.query && facts.length) {
    const withoutFacts = inputs.map((input) => (facts.includes(input) ? { ...input, content: bibtexOf([]) } : input));
    const matches = compileQuery(options.query, published);
    for (const { id } of readAhead(withoutFacts, options).visible.filter(matches)) ids.add(id);
  }
  const sources = new Set(withRole('works').map(({ origin }) => origin?.id));
  const { library, visible } = readAhead(inputs, options);
  return visible.filter((work) => ids.has(work.id) || library.originsOf(work).some((origin) => sources.has(origin)));
}

/**
 * The part of the services' answers that the snapshot may store: only facts about public works, and no private fields.
 */
export function factsInUse(
  remembered: Remembered,
  inputs: readonly Input[],
  options: Options,
  published: Published,
): Facts {
  const works = publicWorks(inputs, options, published);
  const keys = new Set(works.flatMap((work) => [work.key, ...work.formerKeys, ...idsOf(work).map(keyOfId)]));
  const isPublic = (id: string): boolean => keys.has(keyOfId(id)) || remembered.publicIds.has(id);
  const privateFields = withAliases(asWords(options.privateFields));
  const lines = new Set(inputs.filter(isServiceInput).flatMap(({ content }) => String(content).split('\n')));
  const isUsed = (name: string, value: string): boolean =>
    !privateFields.has(name) && lines.has(fieldLine(name, value));

  // Most unused fields are stored too, because they show whether a DOI belongs to another work.
  const isKept = ([name, value]: [string, string]): boolean =>
    name === 'abstract' || name === 'url' ? isUsed(name, value) : !privateFields.has(name);
  const publicPart = (work: Work): Work => ({
    ...work,
    fields: Object.fromEntries(Object.entries(work.fields).filter(isKept)),
    publishedAs: isPublic(workId('doi', work.publishedAs ?? '') ?? '') ? work.publishedAs : undefined,
    retraction: privateFields.has('retracted') ? undefined : work.retraction,
  });
  const ofWork = (work: Work | null, id: string): Work | null | undefined =>
    isPublic(id) ? work && publicPart(work) : undefined;

  const all = remembered.usedFacts();
  const facts = {
    orcidRecords: mapAnswers(all.orcidRecords, (record) => {
      const shown = record?.summaries.filter(({ firstCode }) => isPublic(`orcid:${firstCode}`)) ?? [];
      const summaries = shown.map((summary) => ({ ...summary, work: publicPart(summary.work) }));
      return record && { ...record, summaries: summaries.sort((a, b) => compareText(a.firstCode, b.firstCode)) };
    }),
    orcidNames: mapAnswers(all.orcidNames, (name) => name),
    orcidWorks: mapAnswers(all.orcidWorks, (work, id) => ofWork(work, id.replace(/.*\//, 'orcid:'))),
    crossref: mapAnswers(all.crossref, ofWork),
    datacite: mapAnswers(all.datacite, ofWork),
    europePmc: mapAnswers(all.europePmc, ofWork),
    openAlex: mapAnswers(all.openAlex, (openAlex, id) => {
      if (!openAlex || !isPublic(id)) return undefined;
      const { citations, isRetracted, openCopy, abstract } = openAlex;
      return {
        citations: isUsed('citations', String(citations)) ? citations : 0,
        isRetracted: isRetracted && !privateFields.has('retracted'),
        openCopy: isUsed('openaccess', openCopy) ? openCopy : '',
        abstract: isUsed('abstract', abstract) ? abstract : '',
      };
    }),
  };
  // The round trip through JSON removes properties that are undefined.
  return JSON.parse(JSON.stringify(facts)) as Facts;
}
