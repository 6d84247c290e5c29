import { asList } from '../../core/options/parse.js';
import { isOpen, type Question } from '../../core/tidy/question.js';
import type { Catalog } from './catalog.js';

/** A shorter list is somebody's first try, and needs no owner or title yet. */
const WORKS_OF_A_SITE = 5;

/** The owner comes first, since that answer can settle the title. Then come those that touch most works. */
export const byWeight = (a: Question, b: Question): number =>
  Number(b.about === 'owner') - Number(a.about === 'owner') || b.touches - a.touches;

/** All that the owner can settle: what tidying left open, and what it assumed. */
export function questionsOf(catalog: Catalog): Question[] {
  const isTrial = catalog.listed.length < WORKS_OF_A_SITE;
  return [...catalog.guesses.questions(), ...titleQuestion(catalog)]
    .filter((question) => !(isTrial && isOpen(question) && (question.about === 'owner' || question.about === 'title')))
    .sort(byWeight);
}

export const openQuestionsOf = (catalog: Catalog): Question[] => questionsOf(catalog).filter(isOpen);

/** A person's site bears their name. No rule can know a group's. */
function titleQuestion({ options, language, listed }: Catalog): Question[] {
  if (options.title || options.profile?.name) return [];
  const [owner, second] = asList(options.me);
  const isPersonal = owner !== undefined && second === undefined && !options.members?.length;
  const value = isPersonal ? owner : language.words.publications;
  return [
    {
      about: 'title',
      text: 'What is this site called?',
      sides: [],
      evidence: [`it is now headed "${value}"`],
      touches: listed.length,
      answers: [
        { label: isPersonal ? value : 'Keep it', settings: [{ option: 'title', value }], isAssumed: isPersonal },
      ],
    },
  ];
}
