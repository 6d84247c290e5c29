import { wordTable } from '../base/collections.js';

/** The labels that Zotero users write in Extra for data that has no Zotero field, and our field for each. */
const FIELD_OF_LABEL =
  wordTable(`pmid pmid  pmcid pmcid  doi doi  arxiv arxiv  isbn isbn  issn issn  original-date origdate
  event-place venue  event-date eventdate  issued date`);

const LABELLED = /^([\p{L}_][\p{L}\d_.+-]{0,40}(?: [\p{L}\d.#-]{1,20}){0,3}) ?[:=](?!\/\/)\s*(.*)$/u;
/** The lines that add-ons for citation counts write. */
const COUNT = /^(?:\d{5,7}$|\d+ citations? \(|\{:[\w-]+:)/;
/** Labels of lines that are meant for readers, such as "Award: Best paper". */
const FOR_READERS =
  /award|prize|errat|corrigend|correction|reprint|translat|present|publi(?:shed|é)|appear|version of|see\b|also\b|\bin$/i;

/**
 * Splits Zotero's Extra field, which Zotero exports as the note. Lines of the form `Label: value` are removed from the
 * note, unless the label matches `FOR_READERS`. Some of these lines become fields: "PMID: 123" gives `pmid`.
 */
export function splitExtra(extra: string): { note: string; facts: [field: string, value: string][] } {
  const facts: [string, string][] = [];
  const kept = extra.split(/[\n\r]+/).filter((line) => {
    const [, label, value = ''] = LABELLED.exec(line.trim()) ?? [];
    if (!label) return !COUNT.test(line.trim());
    const field = FIELD_OF_LABEL.get(label.toLowerCase().replace(' ', '-'));
    if (field) facts.push([field, field === 'arxiv' ? value.replace(/ \[.*/, '') : value]);
    return FOR_READERS.test(label) && !label.startsWith('tex.');
  });
  return { note: kept.join('\n').trim(), facts };
}
