import { isBraced } from '../../text/tex/braces.js';

/** Words that occur in the names of organisations, but not in those of people. */
const WORDS =
  /\b(?:collaborations?|collaborators|collaborative|consortium|committee|commission|group|team|investigators|network|initiative|task force|organi[sz]ation|association|society|institute|university|foundation|(?:research|national) council|agency|ministry|department|laboratory|corporation|developers|contributors)\b/i;

/** Whether a name is an organisation's: it is in braces, or it has no comma and contains one of the words above. */
export const isOrganisation = (name: string): boolean =>
  isBraced(name) ||
  (name.includes(' ') &&
    !name.includes(',') &&
    WORDS.test(name) &&
    !/[({]/.test(name.slice(0, name.search(WORDS)).replace(/\{[^{}]*\}/g, '')));
