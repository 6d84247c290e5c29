import { anyPattern } from '../../base/patterns.js';
import { foldWords } from '../../text/fold.js';
import { hasPairedBraces } from '../../text/tex/braces.js';
import { namesMeeting } from '../../vocabulary/meetings.js';
import { monthNumber } from '../../vocabulary/months.js';
import { STOP_WORDS } from '../../vocabulary/stop-words.js';
import type { Publication } from '../publication.js';

/**
 * Statements that exporters write into `note` about their own records. Each pattern matches from a statement's start.
 */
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
  // Library catalogues
  /(?:includes|incl\.|contains) (?:bibliogr|index)|bibliography: (?:p|leaves)|literaturverz|(?:description based on|title from) /,
  // Lattes and other CV systems, which give a journal's ISSN and its rating
  /e?-?issn:? ?\d{4}-?\d{3}[\dx]\.?$|qualis\b.{0,30}$|n\/?a$/,
  // Publish or Perish
  /query date: \d|\d+ cites: http/,
  // HAL
  /international audience$/,
  // Pure and DiVA
  /copyright:? (?:©|copyright|\d{4})|qc \d{8}/,
];
/**
 * These statements are removed only from a note that also has other bookkeeping. In any other note, the author probably
 * typed them.
 */
const BESIDE_BOOKKEEPING = /^(?:(?:isbn|issn|doi|url|type|pages|volume|issue|version number): |conference of )/i;
/** Statements that run on to the end of the note. */
const TO_THE_END =
  /[;.]?\s{0,9}\b(?:publisher copyright|funding (?:information|details|text \d)|correspondence address):.*/is;

/** The start of a note that is a whole database record: PubMed's in EndNote, or arXiv's in BibSonomy. */
const WHOLE_RECORD = /^(?:\d{4}-\d{3}[\dx] \((?:Electronic|Print|Linking)\)|cite arxiv:)/i;

const NAME_ALONE = /^[^,\d]+,(?: \p{L}[\p{L}'-]*){1,4}$/u;

/** Whether the note is a PubMed record from EndNote, which lists the authors one per line. */
function listsAuthors(note: string, { authors }: Publication): boolean {
  const lines = note.split('\n').map((line) => line.trim());
  const start = `${authors.names[0]?.family}, `;
  return lines.length > 2 && lines.some((line) => line.startsWith(start) && NAME_ALONE.test(line));
}

/** Whether the note only repeats the entry's date, such as "July 8-13, 2018" or "13/09/2018". */
function repeatsDate(note: string, { date }: Publication): boolean {
  const words = note.length < 50 ? foldWords(note).split(' ') : [];
  const isOfTheDate = (word: string): boolean =>
    /^\d\d?(?:st|nd|rd|th)?$/.test(word) || STOP_WORDS.has(word) || word === String(date?.year) || !!monthNumber(word);
  const months = words.flatMap((word) => monthNumber(word) ?? []);
  const isOtherMonth = date?.month !== undefined && months.length > 0 && !months.includes(date.month);
  return words.includes(String(date?.year)) && words.every(isOfTheDate) && !isOtherMonth;
}

/** Where one statement ends and the next begins. */
const BREAKS = [
  /; |\n/,
  // Before a label: "Invited. Publisher: Mud Press", "PMID: 1 PMCID: PMC2"
  /(?<=\.) (?=[\p{L} ]{2,20}: )| (?=PMCID: )/u,
  // Before Scopus's final "Cited By :7", and around an ISSN
  /(?<=\.) (?=[Cc]ited [Bb]y :?\d+$)|[,.] (?=ISSN:? ?\d)|(?<=ISSN:? ?\d{4}-\d{3}[\dX])[,.] /,
];
const BREAK = anyPattern('u', ...BREAKS);

const STATEMENT = new RegExp(`^(?:${anyPattern('', ...BOOKKEEPING).source})`, 'i');

/** Removes a database's bookkeeping from a note, which is TeX: "Invited paper; Cited By: 7" gives "Invited paper". */
export function withoutBookkeeping(note: string, publication: Publication): string {
  if (publication.fields.get('note')?.isCorrection) return note;
  if (WHOLE_RECORD.test(note) || listsAuthors(note, publication) || repeatsDate(note, publication)) return '';
  const start = note.replace(TO_THE_END, '');
  const statements = start.split(BREAK).map((statement) => statement.trim());
  const plain = (statement: string): string => statement.replace(/[{}\\]/g, '');
  const own = statements.filter((statement) => !STATEMENT.test(plain(statement)));
  if (own.length === statements.length && start === note) return note;
  // Scopus names the meeting again, in a statement of its own.
  const hasMeeting = /conference code/i.test(note);
  const repeatsMeeting = (statement: string): boolean =>
    hasMeeting && (/\b(?:19|20)\d\d\b/.test(statement) || namesMeeting(statement)) && !/award|prize/i.test(statement);
  // Pure names the meeting just before its dates. Without a booktitle, that may be the only mention of the meeting.
  const datesAt = publication.has('booktitle') ? statements.findIndex((one) => /^conference date:/i.test(one)) : -1;
  const isRepeat = (one: string): boolean =>
    repeatsMeeting(one) || (one === statements[datesAt - 1] && !/award|prize|\.$/i.test(one));
  const rest = own
    .filter((one) => one && !BESIDE_BOOKKEEPING.test(plain(one)) && !isRepeat(one))
    .join('; ')
    .replace(/(?<=\.); (?=[\p{Lu}\d])/gu, ' ');
  return hasPairedBraces(rest) ? rest : rest.replace(/[{}]/g, '');
}
