import { error, quote, UsageError } from '../../../core/base/diagnostic.js';
import { idOfAddress, workId } from '../../../core/vocabulary/work-ids.js';

/** The first and last year in which a person was a member of a lab. */
export interface Years {
  from?: number;
  to?: number;
}

type ServiceSource = { id: string } | { orcid: string; years?: Years };

const EXAMPLES: Readonly<Record<string, string>> = {
  doi: 'doi:10.1234/abc',
  arxiv: 'arxiv:2403.01234',
  pmid: 'pmid:12345678',
};

function refuse(source: string, problem: string, fix: string): never {
  throw new UsageError(error('bad-source', {}, `${quote(source)} ${problem}`, fix));
}

/**
 * Parses a source such as `doi:…` or `orcid:…@2019..2023`. Throws for a malformed id, so that it is never sent to a
 * service.
 */
export function parseServiceSource(source: string): ServiceSource {
  const id = idOfAddress(source);
  if (id) return { id };
  const [, label = '', rest = ''] = /^(doi|arxiv|pmid):(.*)$/is.exec(source) ?? [];
  const kind = label.toLowerCase();
  if (!kind) return parseOrcid(source);
  return { id: workId(kind, rest.trim()) ?? refuse(source, 'is not a valid id', `write it as in ${EXAMPLES[kind]}`) };
}

function parseOrcid(source: string): ServiceSource {
  const [typed = '', span] = source.split('@');
  const digits = typed.replace(/orcid:|(?:https?:\/\/)?(?:www\.)?orcid\.org\/|[\s/–-]/gi, '').toUpperCase();
  const [isSpan, from, to] = /^(\d*)\.\.(\d*)$/.exec(span ?? '..') ?? [];
  if (!/^\d{15}[\dX]$/.test(digits) || !isSpan)
    refuse(typed, 'is not an ORCID iD', 'an iD has four groups of four digits, and may end in X');
  if (checkDigit(digits.slice(0, -1)) !== digits.at(-1))
    refuse(typed, 'is mistyped: its check digit is wrong', 'copy the iD from its page at orcid.org');
  const years = span === undefined ? undefined : { from: Number(from) || undefined, to: Number(to) || undefined };
  return { orcid: digits.replace(/.{4}(?!$)/g, '$&-'), years };
}

/** The last character of an ORCID iD, by ISO 7064, MOD 11-2. */
function checkDigit(digits: string): string {
  const sum = [...digits].reduce((total, digit) => (total + Number(digit)) * 2, 0);
  return '0123456789X'.charAt((12 - (sum % 11)) % 11);
}
