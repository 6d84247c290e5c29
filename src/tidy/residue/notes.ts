/** What exporters write into `note` about their own records. Each matches one statement from its start. */
const BOOKKEEPING = [
  // Scopus
  /cited by:? ?\(?(?:\d|since)/,
  /export date:|conference (?:code|date|name):|coden:|correspondence address:|funding (?:details|text)\b.{0,4}:/,
  /all open access|(?:gold|green|bronze|hybrid gold) open access$/,
  // RefWorks, Primo, ProQuest and EndNote
  /(?:id|ut|an|m3|m1|pt|j2|da|wos|isi|pmid|pmcid|oclc|lccn|issn|isbn|scopus id|accession number): ?\S+$/,
  /(?:isi document delivery no\.|times cited|cited reference count|last updated|date (?:revised|completed|created))(?::| -)/,
  /copyright - |source type:|document feature - |subjectstermnotlitgentext/,
  // Zotero's Extra
  /(?:place|publisher|_eprint|number|num pages|section|type|series title|book title|container-title|event-place|publisher-place): /,
  /(?:citation key|google-books-id|ads bibcode|mag id|s2id|zscc|qid|tex\.\w+|library catalog|publication title|journal abbreviation|pages|volume|issue|version number): /,
  /\d+ citations \((?:crossref|semantic scholar|inspire)|\d{5}$|arxiv: ?\S+(?: \[[\w.,: -]+\])?(?: version: \d+)?$/,
  // Pure and DiVA
  /publisher copyright:|copyright:? (?:©|copyright|\d{4})|funding information:|qc \d{8}/,
];

const STATEMENT = new RegExp(`^(?:${BOOKKEEPING.map(({ source }) => source).join('|')})`, 'i');

/** A note, as TeX, without its bookkeeping. */
export function withoutBookkeeping(note: string): string {
  if (!/[:\d]/.test(note)) return note;
  const statements = note.split(/; |\s*\n\s*|(?<=\.) (?=[\p{L} ]{2,20}: )/u);
  const kept = statements.filter((statement) => !STATEMENT.test(statement.replace(/[{}\\]/g, '').trim()));
  if (kept.length === statements.length) return note;
  const rest = kept.join('; ');
  return rest.split('{').length === rest.split('}').length ? rest : rest.replace(/[{}]/g, '');
}
