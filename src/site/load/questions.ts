import { groupBy } from '../../core/base/collections.js';
import { plural } from '../../core/base/plural.js';
import { asList } from '../../core/options/parse.js';
import { isOpen, type Question, type Setting } from '../../core/tidy/question.js';
import type { Catalog } from './catalog.js';

/** A shorter list is somebody's first try, and needs no owner or title yet. */
const WORKS_OF_A_SITE = 5;
/** Someone who is on this share of the works is offered as the owner. */
const OFFERED_FROM = 1 / 3;

/** The owner comes first, since that answer can settle the title. Then come those that touch most works. */
const byWeight = (a: Question, b: Question): number =>
  Number(b.about === 'owner') - Number(a.about === 'owner') || b.touches - a.touches;

/** All that the owner can settle: what tidying left open, and what it assumed. */
export function questionsOf(catalog: Catalog): Question[] {
  const owner = ownerQuestion(catalog);
  // The answer about the owner settles the title too.
  const title = owner.some(isOpen) ? [] : titleQuestion(catalog);
  const isTrial = catalog.listed.length < WORKS_OF_A_SITE;
  const first = [...owner, ...title].filter((question) => !(isTrial && isOpen(question)));
  return withoutRepeats([...first, ...catalog.guesses.questions()].sort(byWeight));
}

/** Each pair of people or venues once, although each of the two may have led to the other. */
function withoutRepeats(questions: readonly Question[]): Question[] {
  const pairOf = (question: Question): string | Question => {
    const { about, sides } = question;
    return about === 'works' ? question : JSON.stringify([about, sides.map(({ name }) => name).sort()]);
  };
  return [...groupBy(questions, (question) => [pairOf(question)]).values()].flatMap((same) => same.slice(0, 1));
}

/** The head of a lab is on as many works as the owner of a personal site, so only the config can settle this. */
function ownerQuestion({ options, language, listed, tidied }: Catalog): Question[] {
  const sides = tidied.possibleOwners?.filter(
    ({ name, works }) => name === tidied.owner || works.length >= listed.length * OFFERED_FROM,
  );
  const isHeaded = Boolean(options.title || options.profile?.name);
  if (!sides || (isHeaded && !sides.length)) return [];
  const isSettled = isHeaded || listed.length < WORKS_OF_A_SITE;
  const title: Setting[] = isHeaded ? [] : [{ option: 'title', value: language.words.publications }];
  return [
    {
      about: 'owner',
      text: 'Is this the site of one person, or of a group?',
      sides,
      evidence: sides.map(({ name, works }) => `${name} is on ${plural(works.length, 'work', 'works')}`),
      touches: listed.length,
      answers: [
        ...sides.map(({ name }) => ({
          label: name,
          settings: [{ option: 'me', value: name } as const],
          isAssumed: isSettled && name === tidied.owner,
        })),
        { label: 'A group, named in title', isGroup: true, settings: [{ option: 'me', value: [] }, ...title] },
      ],
    },
  ];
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
