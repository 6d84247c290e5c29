import type { Report } from '../../core/base/diagnostic.js';
import type { Publication } from '../../core/model/publication.js';
import type { Options } from '../../core/options/schema.js';
import type { Question } from '../../core/tidy/question.js';
import type { Tidied } from '../../core/tidy/tidy.js';
import type { Lists } from './lists.js';

export interface Listed {
  /** The entries that the site's lists, counts, feed and search show. */
  listed: readonly Publication[];
  /**
   * `summary` is one line about the guesses of tidying. `explain` reports a note on each guess. `questions` returns
   * what the owner can still decide.
   */
  guesses: { summary: string; explain(report: Report): void; questions(): Question[] };
}

/**
 * Decides which entries count as listed. A numbered list on the front page keeps the duplicates that tidying merged. In
 * that case the duplicates count as listed, and the guesses that would have removed them are not reported.
 */
export function listedOf(
  publications: readonly Publication[],
  tidied: Tidied,
  lists: Lists,
  named: Options['lists'] = [],
): Listed {
  const frontLists = named.filter(({ page }) => !page);
  const keepsAll = (frontLists.length ? frontLists : [{}]).some((own) =>
    lists.keepsEveryEntry({ ...lists.inherited, ...own }),
  );
  const listed = keepsAll
    ? lists.everyEntry(publications)
    : publications.filter((work) => !tidied.mainOf.has(work) && !tidied.volumes.has(work));
  const guesses = tidied.guesses.filter((guess) => !keepsAll || !tidied.unlisting.includes(guess));
  const phrases = guesses.flatMap(({ summary }) => summary);
  const explain = (report: Report): void => {
    for (const note of [...guesses.flatMap((guess) => guess.notes()), ...tidied.advice(listed)]) report(note);
  };
  const summary = phrases.length ? `Tidied: ${phrases.join(', ')} ("bibsite check" says more)` : '';
  const questions = (): Question[] => guesses.flatMap((guess) => guess.questions?.() ?? []);
  return { listed, guesses: { summary, explain, questions } };
}
