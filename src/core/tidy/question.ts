import type { Publication } from '../model/publication.js';

/** What an answer adds to the config. A name that is listed with no other spellings stays apart from the other listed names. */
export type Setting =
  | { option: 'me' | 'title'; value: string }
  | { option: 'me'; value: readonly [] }
  | { option: 'aliases' | 'venueAliases'; name: string; spellings: readonly string[] }
  | { option: 'sameWork' | 'differentWorks'; keys: readonly string[] };

export interface Answer {
  /** As on a button: "One person". */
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

/** A judgement that the owner can settle. Once the config holds an answer, it is not asked again. */
export interface Question {
  about: 'owner' | 'title' | 'people' | 'venues' | 'works';
  /** One short sentence: 'Are "Y. Hu" and "Yan Hu" one person?' */
  text: string;
  sides: readonly Side[];
  /** Short phrases, for and against: "3 shared co-authors", "21 years apart". */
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

export const isOpen = ({ answers }: Question): boolean => !answers.some(({ isAssumed }) => isAssumed);
