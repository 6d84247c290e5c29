import type { Options } from '../../../core/options/schema.js';
import { gapsFilled } from '../combine/gaps.js';
import { addressField } from '../markup.js';
import type { OpenAlexFacts } from '../openalex/reader.js';
import type { WorkRecord } from '../records.js';
import { type Fields, nonEmptyFields } from '../work.js';

type Kind = keyof Exclude<Options['enrich'], boolean | undefined>;

/** Whether the option `enrich` asks for this kind of fact. */
export type Wants = (kind: Kind) => boolean;

/** `{citations: true}` asks only for citations, and `{abstract: false}` asks for everything except abstracts. */
export function wantsOf(enrich: Options['enrich']): Wants {
  if (typeof enrich !== 'object') return () => Boolean(enrich);
  const rest = !Object.values(enrich).includes(true);
  return (kind) => enrich[kind] ?? rest;
}

/** What the services know of one entry. */
interface ServiceAnswers {
  record?: WorkRecord;
  openAlex?: OpenAlexFacts;
  /** The record is for an earlier or later version of the work, so its venue and date do not apply to the entry. */
  isOtherVersion?: boolean;
}

/**
 * The fields that an entry gains, and the services that supplied them. `own` gives the value of a field in the entry.
 */
export function factsFor(
  own: (name: string) => string | undefined,
  { record, openAlex, isOtherVersion }: ServiceAnswers,
  wants: Wants,
): { fields: Fields; services: string[] } {
  const { abstract, ...registered } = record?.fields ?? {};
  const { author, title } = registered;
  const fromRecord = gapsFilled(
    own,
    nonEmptyFields({
      ...(wants('fields') && (isOtherVersion ? { author, title } : registered)),
      abstract: wants('abstract') && abstract,
      retracted: wants('retractions') && record?.retraction && (addressField(record.retraction.notice ?? '') || 'true'),
    }),
  );
  const count = wants('citations') && !own('citations') && openAlex?.citations;
  const fromOpenAlex = gapsFilled(
    (name) => own(name) ?? fromRecord[name],
    nonEmptyFields({
      abstract: wants('abstract') && openAlex?.abstract,
      openaccess: wants('openAccess') && openAlex?.openCopy,
      ...(count && { citations: String(count), citations_source: 'OpenAlex' }),
      retracted: wants('retractions') && openAlex?.isRetracted && 'true',
    }),
  );
  const services = [
    record && Object.keys(fromRecord).length ? record.service : [],
    Object.keys(fromOpenAlex).length ? 'OpenAlex' : [],
  ];
  return { fields: { ...fromRecord, ...fromOpenAlex }, services: services.flat() };
}
