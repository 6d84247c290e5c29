import { identifierTerm, respelled, roleTerms } from '../../core/text/search-terms.js';
import { percentDecoded } from '../../core/text/url.js';
import { arxivId, bareDoi, DOI_PREFIX } from '../../core/vocabulary/identifiers.js';
import { pastedId, valueOfId } from '../../core/vocabulary/work-ids.js';

const DOI_IN_TEXT = new RegExp(`${DOI_PREFIX}[^\\s?#&]*[a-z\\d]`, 'i');
const YEAR = /\b[12]\d{3}(?=[a-f]?\b)/;

/**
 * The search terms for the DOI or arXiv number in a query. The identifier may be inside a sentence or a publisher's
 * address.
 */
export function identifiersIn(query: string): string[] {
  const inText = DOI_IN_TEXT.exec(percentDecoded(query))?.[0];
  // An address may continue after the DOI, as in ".../10.5555/mud.7/4321".
  const inAddress = /^(?:http|www)/.test(query) && inText?.replace(/\/[^/]*$/, '');
  return [bareDoi(query), arxivId(query), valueOfId(pastedId(query) ?? ''), inText, inAddress].flatMap((id) =>
    id ? identifierTerm(id) : [],
  );
}

/**
 * Describes the entries that a query most likely means. Each inner list has terms that an entry must all have, and the
 * best list comes first. "Quillon & Brask 2014" means that year's papers with Quillon as first author, and "ApJ" means
 * the papers in that journal.
 */
export function preferencesOf(query: string): string[][] {
  const year = roleTerms('year', YEAR.exec(query)?.[0] ?? '');
  const isCitation = year.length || / et al/i.test(query);
  // Remove numbers and the initials of given names.
  const words = query.replace(/\d+[a-f]?\b|(?<![\p{L}&])\p{L}\./gu, '');
  const authors = isCitation ? roleTerms('firstAuthor', `${words} ${respelled(words)}`) : [];
  // A venue's initials may spell an ordinary word, so they count only if they are typed in capitals.
  const venues = [
    ...roleTerms('acronym', words),
    ...roleTerms('initials', query.match(/\p{Lu}{3,}/gu)?.join(' ') ?? ''),
  ];
  return [...[...authors, ...venues].map((term) => [term, ...year]), ...venues.map((term) => [term])];
}
