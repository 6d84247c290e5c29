import { foldWords } from '../text/fold.js';

/**
 * The id of a venue, keyword or heading, which ignores letter case, accents and punctuation: "Mud-Letters" gives "mud
 * letters". The address of its page comes from the id.
 */
export const textId = (text: string): string => foldWords(text) || text;
