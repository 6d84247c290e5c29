/** `DOCTORATE`, `LOWER_DEGREE` and `DEGREE` are for use inside a regular expression with the flag `i`. */
const DOCTORATE = String.raw`ph\.? ?d|d\.?phil|doctoral|habilitation`;
const LOWER_DEGREE = `master['’]?s?['’]?|m[.]? ?(?:sc?|a|eng|phil)|bachelor['’]?s?|b[.]? ?(?:sc?|a|eng)|diploma|honou?rs|senior|undergraduate|licentiate`;
export const DEGREE = `(?:${DOCTORATE}|${LOWER_DEGREE})[.]?`;

/** These patterns also match other languages, as in "Doktorarbeit" and "Tesis de maestría". */
const NAMES_DOCTORATE = new RegExp(String.raw`\b(?:${DOCTORATE}|do[cku]tor|dottor|dissertation$)|博士`, 'i');
const NAMES_LOWER_DEGREE = new RegExp(
  String.raw`\b(?:(?:${LOWER_DEGREE})\b|master|bachelor|diplom|magist|maestr|mestr|licenci|laurea)|硕士|修士`,
  'i',
);

/** Whether a type of thesis, such as "PhD thesis", is a doctorate. Undefined if the words name no degree. */
export const isDoctorate = (genre: string): boolean | undefined =>
  NAMES_LOWER_DEGREE.test(genre) ? false : NAMES_DOCTORATE.test(genre) || undefined;
