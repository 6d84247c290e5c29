import { foldWords } from '../text/fold.js';

/** The same for a venue, keyword or heading however it is cased and punctuated. Its page's address comes from this. */
export const textId = (text: string): string => foldWords(text) || text;
