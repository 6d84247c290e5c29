import { groupBy } from '../../core/base/collections.js';
import { plural } from '../../core/base/plural.js';
import { asList } from '../../core/options/parse.js';
import { isOpen, type Question, type Setting } from '../../core/tidy/question.js';
import type { Catalog } from './catalog.js';

/** A list with fewer works is probably a first try, so its owner is not asked for a name or a title. */
const MIN_WORKS_TO_ASK = 5;
/** A person is offered as the owner if they are an author of at least this share of the works. */
const MIN_OWNER_SHARE = 1 / 3;

/**
 * The question about the owner comes first, because its answer can also decide the title. The others are sorted by how
 * many works they affect.
 */
const byImportance = (a: Question, b: Question): number =>
  Number(b.about === 'owner') - Number(a.about === 'owner') || b.touches - a.touches;

/** All questions for the owner: the open ones, and those for which tidying has assumed an answer. */
export function questionsOf(catalog: Catalog): Question[] {
  const owner = ownerQuestion(catalog);
  // While the question about the owner is open, the title is not asked for, because that answer decides it too.
  const title = owner.some(isOpen) ? [] : titleQuestion(catalog);
  const isShort = catalog.listed.length < MIN_WORKS_TO_ASK;
  const first = [...owner, ...title].filter((question) => !(isShort && isOpen(question)));
  return withoutRepeats([...first, ...catalog.guesses.questions()].sort(byImportance));
}

/** Keeps one question for each pair of people or venues. Tidying may have found the pair from both sides. */
function withoutRepeats(questions: readonly Question[]): Question[] {
  const pairOf = (question: Question): string | Question => {
    const { about, sides } = question;
    return about === 'works' ? question : JSON.stringify([about, sides.map(({ name }) => name).sort()]);
  };
  return [...groupBy(questions, (question) => [pairOf(question)]).values()].flatMap((same) => same.slice(0, 1));
}

/**
 * The head of a lab is on as many works as the owner of a personal site, so only the user can say which kind of site it
 * is.
 */
function ownerQuestion({ options, language, listed, tidied }: Catalog): Question[] {
  const sides = tidied.possibleOwners?.filter(
    ({ name, works }) => name === tidied.owner || works.length >= listed.length * MIN_OWNER_SHARE,
  );
  const hasTitle = Boolean(options.title || options.profile?.name);
  if (!sides || (hasTitle && !sides.length)) return [];
  const isSettled = hasTitle || listed.length < MIN_WORKS_TO_ASK;
  const title: Setting[] = hasTitle ? [] : [{ option: 'title', value: language.words.publications }];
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

/** A personal site is assumed to have its owner's name as the title. The name of a group cannot be guessed. */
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
      evidence: [`its title is now "${value}"`],
      touches: listed.length,
      answers: [
        { label: isPersonal ? value : 'Keep it', settings: [{ option: 'title', value }], isAssumed: isPersonal },
      ],
    },
  ];
}
