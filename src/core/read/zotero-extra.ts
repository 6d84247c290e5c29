import { wordTable } from '../base/collections.js';

/** Lines that hold a fact for which Zotero has no field, and the field that we have. */
const FACTS = wordTable(`pmid pmid  pmcid pmcid  doi doi  arxiv arxiv  isbn isbn  issn issn  original-date origdate
  event-place venue  event-date eventdate  issued date`);

const LABELLED = /^([\p{L}_][\p{L}\d_.+-]{0,40}(?: [\p{L}\d.#-]{1,20}){0,3}) ?[:=](?!\/\/)\s*(.*)$/u;
/** What add-ons that count citations write. */
const COUNT = /^(?:\d{5,7}$|\d+ citations? \(|\{:[\w-]+:)/;
/** Labels that people write for readers. */
const FOR_READERS =
  /award|prize|errat|corrigend|correction|reprint|translat|present|publi(?:shed|é)|appear|version of|see\b|also\b|\bin$/i;

/** Zotero exports its Extra field as the note. Its `Label: value` lines are the owner's bookkeeping. */
export function splitExtra(extra: string): { note: string; facts: [field: string, value: string][] } {
  const facts: [string, string][] = [];
  const kept = extra.split(/[\n\r]+/).filter((line) => {
    const [, label, value = ''] = LABELLED.exec(line.trim()) ?? [];
    if (!label) return !COUNT.test(line.trim());
    const field = FACTS.get(label.toLowerCase().replace(' ', '-'));
    if (field) facts.push([field, field === 'arxiv' ? value.replace(/ \[.*/, '') : value]);
    return FOR_READERS.test(label) && !label.startsWith('tex.');
  });
  return { note: kept.join('\n').trim(), facts };
}
