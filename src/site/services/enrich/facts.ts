import type { Options } from '../../../core/options/schema.js';
import { gapsFilled } from '../combine/gaps.js';
import { addressField } from '../markup.js';
import type { Reception } from '../openalex/reader.js';
import type { WorkRecord } from '../records.js';
import { type Fields, filled } from '../work.js';

type Kind = keyof Exclude<Options['enrich'], boolean | undefined>;

/** Whether a kind of fact is asked for. */
export type Wants = (kind: Kind) => boolean;

/** To switch some kinds on leaves the others off, and to switch some off leaves the others on. */
export function wantsOf(enrich: Options['enrich']): Wants {
  if (typeof enrich !== 'object') return () => Boolean(enrich);
  const rest = !Object.values(enrich).includes(true);
  return (kind) => enrich[kind] ?? rest;
}

/** What the services know of one entry. */
interface Knowledge {
  record?: WorkRecord;
  reception?: Reception;
  /** The record is that of an earlier or later version, so it does not tell where and when the entry appeared. */
  isOtherVersion?: boolean;
}

/** The fields that an entry gains, and the services that they come from. `own` gives the value of a field that it has. */
export function factsFor(
  own: (name: string) => string | undefined,
  { record, reception, isOtherVersion }: Knowledge,
  wants: Wants,
): { fields: Fields; services: string[] } {
  const { abstract, ...registered } = record?.fields ?? {};
  const { author, title } = registered;
  const fromRecord = gapsFilled(
    own,
    filled({
      ...(wants('fields') && (isOtherVersion ? { author, title } : registered)),
      abstract: wants('abstract') && abstract,
      retracted: wants('retractions') && record?.retraction && (addressField(record.retraction.notice ?? '') || 'true'),
    }),
  );
  const count = wants('citations') && !own('citations') && reception?.citations;
  const fromOpenAlex = gapsFilled(
    (name) => own(name) ?? fromRecord[name],
    filled({
      abstract: wants('abstract') && reception?.abstract,
      openaccess: wants('openAccess') && reception?.openCopy,
      ...(count && { citations: String(count), citations_source: 'OpenAlex' }),
      retracted: wants('retractions') && reception?.isRetracted && 'true',
    }),
  );
  const services = [
    record && Object.keys(fromRecord).length ? record.service : [],
    Object.keys(fromOpenAlex).length ? 'OpenAlex' : [],
  ];
  return { fields: { ...fromRecord, ...fromOpenAlex }, services: services.flat() };
}
