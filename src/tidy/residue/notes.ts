import { namesMeeting } from '../../vocabulary/meetings.js';

/** What exporters write into `note` about their own records. Each matches one statement from its start. */
const BOOKKEEPING = [
  // Scopus
  /cited by:? ?:?\(?(?:\d|since)/,
  /export date:|conference (?:code|date|name):|coden:/,
  /all open access|(?:gold|green|bronze|hybrid gold) open access$/,
  // RefWorks, Primo, ProQuest and EndNote
  /(?:id|ut|an|m3|m1|pt|j2|wos|isi|pmid|pmcid|oclc|lccn|nihmsid|scopus id|accession number): ?\S+$/,
  /(?:isi document delivery no\.|times cited|cited reference count|last updated|date (?:revised|completed|created))(?::| -)/,
  /copyright - |source type:|document feature - |subjectstermnotlitgentext/,
  // Zotero's Extra
  /(?:place|publisher|number|num pages|section|series title|book title|container-title|event-place|publisher-place): /,
  /(?:citation key|google-books-id|ads bibcode|mag id|s2id|zscc|qid|tex\.\w+|library catalog|publication title|journal abbreviation|[a-z]*_\w+): /,
  /\d+ citations \((?:crossref|semantic scholar|inspire)|0\d{4}$|arxiv: ?\S+(?: \[[\w.,: -]+\])?(?: version: \d+)?$/,
  /(?:ris id|scopus|eid|bibtex): ?\S+$|(?:edition|accepted): \d{4}(?:\/\d\d\/\d\d|-\d\d-\d\dT\S+)$/,
  // Publish or Perish
  /query date: \d|\d+ cites: http/,
  // HAL
  /international audience$/,
  // Pure and DiVA
  /copyright:? (?:©|copyright|\d{4})|qc \d{8}/,
];
/** These are bookkeeping only beside some of the above. Alone, the author has typed them. */
const BESIDE_BOOKKEEPING = /^(?:(?:isbn|issn|doi|url|type|pages|volume|issue|version number): |conference of )/i;
/** These run on to the end of the note. */
const TO_THE_END =
  /[;.]?\s{0,9}\b(?:publisher copyright|funding (?:information|details|text \d)|correspondence address):.*/is;

/** PubMed's record in EndNote, and arXiv's in BibSonomy. */
const WHOLE_RECORD = /^(?:\d{4}-\d{3}[\dx] \((?:Electronic|Print|Linking)\)|cite arxiv:)/i;

const STATEMENT = new RegExp(`^(?:${BOOKKEEPING.map(({ source }) => source).join('|')})`, 'i');

/** A note, as TeX, without its bookkeeping. */
export function withoutBookkeeping(note: string): string {
  if (!/[:\d]|open access|audience/i.test(note)) return note;
  if (WHOLE_RECORD.test(note)) return '';
  const start = note.replace(TO_THE_END, '');
  const statements = start
    .split(/; |\n|(?<=\.) (?=[\p{L} ]{2,20}: )| (?=PMCID: )|(?<=\.) (?=[Cc]ited [Bb]y :?\d+$)/u)
    .map((statement) => statement.trim());
  const plain = (statement: string): string => statement.replace(/[{}\\]/g, '');
  const own = statements.filter((statement) => !STATEMENT.test(plain(statement)));
  if (own.length === statements.length && start === note) return note;
  // Scopus names the meeting again, in a statement of its own.
  const hasMeeting = /conference code/i.test(note);
  const rest = own
    .filter((statement) => statement && !BESIDE_BOOKKEEPING.test(plain(statement)))
    .filter(
      (statement) =>
        !hasMeeting ||
        !(/\b(?:19|20)\d\d\b/.test(statement) || namesMeeting(statement)) ||
        /award|prize/i.test(statement),
    )
    .join('; ');
  return rest.split('{').length === rest.split('}').length ? rest : rest.replace(/[{}]/g, '');
}

/** The numbers in a note that make a link, under the names of their fields. */
export const numbersIn = (note: string): [name: string, value: string][] =>
  [...note.matchAll(/\b(PMID|PMCID): ?((?:PMC)?\d+)/g)].map(([, name = '', value = '']) => [name.toLowerCase(), value]);
