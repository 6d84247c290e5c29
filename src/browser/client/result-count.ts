/** Chooses the singular or plural form and fills in the count: "{n} result|{n} results" and 2 give "2 results". */
export const resultCount = (forms: string, count: number): string =>
  (forms.split('|').at(count === 1 ? 0 : -1) ?? '').replace('{n}', String(count));
