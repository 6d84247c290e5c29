import { percentDecoded } from '../text/url.js';

/** How a DOI starts, for use inside a pattern. */
export const DOI_PREFIX = String.raw`10\.\d{4,9}(?:\.\d+)*/`;
const SHORT_DOI = String.raw`10/[a-z\d]{3,10}`;
const DOI = new RegExp(String.raw`^(?:${DOI_PREFIX}\S+|${SHORT_DOI})$`);
/**
 * A chapter's DOI, which publishers make from the book's ISBN and the chapter's number: "10.1234/978-3-16-148410-0_7".
 */
export const CHAPTER_DOI = new RegExp(String.raw`${DOI_PREFIX}97[89][\d-]{10,14}(?:\\?_|\.ch)\d+$`);
/** The DOI of a paper on arXiv is this prefix followed by the paper's number. */
export const ARXIV_DOI = '10.48550/arxiv.';
/** An ORCID iD, for use inside a regular expression. */
export const ORCID_ID = String.raw`(?:\d{4}-){3}\d{3}[\dX]`;

/** An ORCID iD without the label or address around it. */
export const bareOrcid = (typed: string): string => typed.replace(/\/$/, '').replace(/^.*[:/]/, '');

export const isDoi = (text: string): boolean => DOI.test(text);

/** The bare DOI in a `doi` field, which may hold a label or a resolver's address. */
export function bareDoi(text: string): string | undefined {
  if (DOI.test(text)) return text;
  const resolver = /^(?:(?:https?:\/\/)?(?:[\w.]{0,9}doi\.org|doi\.acm\.org|doi\.ieeecomputersociety\.org)\/)+/i;
  const withoutResolver = text.replace(/^doi:?\s*(?=http)/i, '').replace(resolver, '');
  const doi = (withoutResolver === text ? text : percentDecoded(withoutResolver)).replace(/^(?:doi:?\s*|\/)/i, '');
  return DOI.test(doi) ? doi : undefined;
}

export const doiUrl = (doi: string): string =>
  `https://doi.org/${/^[\w./-]*$/.test(doi) ? doi : doi.replace(/[^\w./:;()-]/gu, encodeURIComponent)}`;

/** "2101.01234v2", or "math.AG/0601001" from before 2007. */
const ARXIV_ID = String.raw`((?:\d{4}\.\d{4,5}|[a-z-]{2,20}(?:\.[A-Z]{2})?\/\d{7})(?:v\d+)?)`;
const BARE_ARXIV = new RegExp(`^(?:abs/)?${ARXIV_ID}(?![\\d.])`);
const LABELLED_ARXIV = new RegExp(String.raw`arxiv(?:\.org\/(?:abs|pdf)\/|[:.]? ?)${ARXIV_ID}`, 'i');

/** Finds an arXiv number that is labelled as one, as in "arXiv:2101.01234" or an arxiv.org address. */
export const labelledArxivId = (text: string): string | undefined => LABELLED_ARXIV.exec(text)?.[1];

export const arxivId = (text: string): string | undefined => BARE_ARXIV.exec(text)?.[1] ?? labelledArxivId(text);

export const arxivUrl = (id: string): string => `https://arxiv.org/abs/${id}`;

/** The ISBNs or ISSNs in a field, which may list several with remarks. */
export const standardNumbers = (text: string): string[] =>
  text ? (text.replace(/IS[BS]N(?:-1[03])?/gi, '').match(/\d[\d–-]{6,}[\dxX]|\d{3}(?: \d+){3} \d/g) ?? []) : [];

function checkSum(number: string, weightAt: (index: number) => number): number {
  return [...number].reduce((sum, char, index) => sum + (/x/i.test(char) ? 10 : Number(char)) * weightAt(index), 0);
}

const digitsOf = (text: string): string => text.replace(/[^\dx]/gi, '');

export function isValidIsbn(text: string): boolean {
  const digits = digitsOf(text);
  if (digits.length === 10) return checkSum(digits, (index) => 10 - index) % 11 === 0;
  return /^\d{13}$/.test(digits) && checkSum(digits, (index) => (index % 2 ? 3 : 1)) % 10 === 0;
}

export const isValidIssn = (text: string): boolean =>
  digitsOf(text).length === 8 && checkSum(digitsOf(text), (index) => 8 - index) % 11 === 0;
