import type { Publication } from '../model/publication.js';

/**
 * What an answer adds to the config. A name with an empty list of spellings is kept apart from the other names in that
 * option.
 */
export type Setting =
  | { option: 'me' | 'title'; value: string }
  | { option: 'me'; value: readonly [] }
  | { option: 'aliases' | 'venueAliases'; name: string; spellings: readonly string[] }
  | { option: 'sameWork' | 'differentWorks'; keys: readonly string[] };

export interface Answer {
  /** The text of the answer's button, such as "One person". */
  label: string;
  settings: readonly Setting[];
  /** Tidying was sure of this answer and has acted on it. Another answer undoes that guess. */
  isAssumed?: boolean;
  /** The name that stays, if this answer joins two people or venues. There is one answer for each name, best first. */
  name?: string;
  /** The site is a group's. The owner may replace the `title` in the settings by the group's name. */
  isGroup?: boolean;
}

/** One of the people, venues or works that a question compares. */
export interface Side {
  name: string;
  works: readonly Publication[];
}

/** A decision that the owner can make. When the config has an answer, the question is not asked again. */
export interface Question {
  about: 'owner' | 'title' | 'people' | 'venues' | 'works';
  /** One short sentence: 'Are "Y. Hu" and "Yan Hu" one person?' */
  text: string;
  sides: readonly Side[];
  /** Short reasons for and against, such as "3 shared co-authors" or "21 years apart". */
  evidence: readonly string[];
  /** How many works would look different under another answer. */
  touches: number;
  answers: readonly Answer[];
}

/** The setting that joins these spellings under this name. */
export const joinedUnder = (
  option: 'aliases' | 'venueAliases',
  name: string,
  spellings: readonly string[],
): Setting => ({
  option,
  name,
  spellings: [...new Set(spellings)].filter((text) => text !== name),
});

/** A question is open if tidying has not assumed any of its answers. */
export const isOpen = ({ answers }: Question): boolean => !answers.some(({ isAssumed }) => isAssumed);
