/** PubMed's numbers in a note, as the fields that give links. */
export const numbersIn = (note: string): [name: string, value: string][] =>
  [...note.matchAll(/\b(PMID|PMCID): ?((?:PMC)?\d+)/g)].map(([, name = '', value = '']) => [name.toLowerCase(), value]);
