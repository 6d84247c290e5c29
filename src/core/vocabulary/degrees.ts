/** For use inside a pattern with the flag `i`. */
const DOCTORATE = String.raw`ph\.? ?d|d\.?phil|doctoral|habilitation`;
const LOWER_DEGREE = `master['’]?s?['’]?|m[.]? ?(?:sc?|a|eng|phil)|bachelor['’]?s?|b[.]? ?(?:sc?|a|eng)|diploma|honou?rs|senior|undergraduate|licentiate`;
export const DEGREE = `(?:${DOCTORATE}|${LOWER_DEGREE})[.]?`;

/** With the stems of other languages: "Doktorarbeit", "Tesis de maestría". */
const NAMES_DOCTORATE = new RegExp(String.raw`\b(?:${DOCTORATE}|do[cku]tor|dottor|dissertation$)|博士`, 'i');
const NAMES_LOWER_DEGREE = new RegExp(
  String.raw`\b(?:(?:${LOWER_DEGREE})\b|master|bachelor|diplom|magist|maestr|mestr|licenci|laurea)|硕士|修士`,
  'i',
);

/** Of a thesis that is described so. Undefined where the words do not tell. */
export const isDoctorate = (genre: string): boolean | undefined =>
  NAMES_LOWER_DEGREE.test(genre) ? false : NAMES_DOCTORATE.test(genre) || undefined;
