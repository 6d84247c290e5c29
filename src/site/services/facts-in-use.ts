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

/** In a fixed order, each answer as `change` gives it. Those for which it gives undefined are left out. */
function sifted<T>(
  answers: Record<string, T> | undefined,
  change: (answer: T, id: string) => T | undefined,
): Record<string, T> | undefined {
  const changed = Object.entries(answers ?? {}).map(([id, answer]) => [id, change(answer, id)] as const);
  const kept = changed.filter((pair): pair is [string, T] => pair[1] !== undefined);
  return kept.length ? Object.fromEntries(kept.sort(([a], [b]) => compareText(a, b))) : undefined;
}

/** What the site publishes, and what its query needs. */
export interface Published extends QueryContext {
  publications: readonly Publication[];
}

/**
 * The works whose facts the snapshot may hold: those that are published, and those of a source such as `orcid:…`, which
 * anyone can look up. Also a work that only its facts keep out of the query, or an outage would publish it.
 */
function publicWorks(inputs: readonly Input[], options: Options, published: Published): Publication[] {
  const withRole = (role: string): Input[] => inputs.filter((input) => isServiceInput(input) && input.role === role);
  const ids = new Set(published.publications.map(({ id }) => id));
  const facts = withRole('facts');
  if (options.query && facts.length) {
    const withoutFacts = inputs.map((input) => (facts.includes(input) ? { ...input, content: bibtexOf([]) } : input));
    const matches = compileQuery(options.query, published, published.options.me);
    for (const { id } of readAhead(withoutFacts, options).visible.filter(matches)) ids.add(id);
  }
  const sources = new Set(withRole('works').map(({ origin }) => origin?.id));
  const { library, visible } = readAhead(inputs, options);
  return visible.filter((work) => ids.has(work.id) || library.originsOf(work).some((origin) => sources.has(origin)));
}

/** What the snapshot may keep of the services' answers: only what is about a public work, and no private field. */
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

  // Fields that no entry took stay too, since they tell whether a DOI is that of another work.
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
    orcidRecords: sifted(all.orcidRecords, (record) => {
      const shown = record?.summaries.filter(({ firstCode }) => isPublic(`orcid:${firstCode}`)) ?? [];
      const summaries = shown.map((summary) => ({ ...summary, work: publicPart(summary.work) }));
      return record && { ...record, summaries: summaries.sort((a, b) => compareText(a.firstCode, b.firstCode)) };
    }),
    orcidNames: sifted(all.orcidNames, (name) => name),
    orcidWorks: sifted(all.orcidWorks, (work, id) => ofWork(work, id.replace(/.*\//, 'orcid:'))),
    crossref: sifted(all.crossref, ofWork),
    datacite: sifted(all.datacite, ofWork),
    europePmc: sifted(all.europePmc, ofWork),
    openAlex: sifted(all.openAlex, (reception, id) => {
      if (!reception || !isPublic(id)) return undefined;
      const { citations, isRetracted, openCopy, abstract } = reception;
      return {
        citations: isUsed('citations', String(citations)) ? citations : 0,
        isRetracted: isRetracted && !privateFields.has('retracted'),
        openCopy: isUsed('openaccess', openCopy) ? openCopy : '',
        abstract: isUsed('abstract', abstract) ? abstract : '',
      };
    }),
  };
  // Without the members that are undefined.
  return JSON.parse(JSON.stringify(facts)) as Facts;
}
