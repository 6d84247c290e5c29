import { isBraced } from '../../text/tex/braces.js';

/** Words that are in no person's name. */
const WORDS =
  /\b(?:collaborations?|collaborators|collaborative|consortium|committee|commission|group|team|investigators|network|initiative|task force|organi[sz]ation|association|society|institute|university|foundation|(?:research|national) council|agency|ministry|department|laboratory|corporation|developers|contributors)\b/i;

/** Whether a name is in braces, or else has no comma and one of those words. */
export const isOrganisation = (name: string): boolean =>
  isBraced(name) ||
  (name.includes(' ') &&
    !name.includes(',') &&
    WORDS.test(name) &&
    !/[({]/.test(name.slice(0, name.search(WORDS)).replace(/\{[^{}]*\}/g, '')));
