import { contentHash } from '../../../../core/base/hash.js';
import type { Question } from '../../../../core/tidy/question.js';
import { isInEdition } from '../../../../site/edits/name-tables.js';
import type { Catalog } from '../../../../site/load/catalog.js';
import { questionsOf } from '../../../../site/load/questions.js';
import type { WorkRow } from './works.js';
import { workRows } from './works.js';

export interface QuestionView extends Pick<Question, 'about' | 'text' | 'evidence'> {
  id: string;
  /** For a guess, the answer that bibsite has assumed. Missing for an open question. */
  assumed?: string;
  /**
   * Whether joining the two names can also change their spelling in each work. The yearly titles of a conference are
   * never changed.
   */
  canRespell: boolean;
  answers: { index: number; label: string; name?: string }[];
  /** The people, venues or entries that the question compares, each with its newest works. */
  sides: { name: string; count: number; years: string; works: WorkRow[] }[];
}

const WORKS_ON_A_SIDE = 3;

/** An id that stays the same from one build to the next, as long as the question does not change. */
export const idOfQuestion = ({ text, answers }: Question): string => contentHash(JSON.stringify([text, answers]));

export const questionViews = (catalog: Catalog): QuestionView[] =>
  questionsOf(catalog).map((question) => {
    const { about, text, evidence, answers, sides } = question;
    return {
      id: idOfQuestion(question),
      about,
      text,
      evidence,
      assumed: answers.find(({ isAssumed }) => isAssumed)?.label,
      canRespell: about === 'people' || (about === 'venues' && !sides.some(({ works }) => works.some(isInEdition))),
      // The answer "a group" needs the group's name, so the interface has a text box for it instead of a button.
      answers: answers.flatMap(({ label, name, isAssumed, isGroup }, index) =>
        isAssumed || isGroup ? [] : { index, label, name },
      ),
      sides: sides.map(({ name, works }) => {
        const newest = works.toSorted((a, b) => (b.date?.year ?? 0) - (a.date?.year ?? 0));
        const years = newest.flatMap(({ date }) => date?.year ?? []);
        return {
          name,
          count: works.length,
          years: [...new Set([years.at(-1), years[0]])].join('–'),
          works: workRows(catalog, newest.slice(0, WORKS_ON_A_SIDE)),
        };
      }),
    };
  });
