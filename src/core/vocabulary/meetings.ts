import { wordSet } from '../base/collections.js';
import { foldWords } from '../text/fold.js';

/** Words for a meeting. All word sets in this file are folded: they are in lower case and have no accents. */
export const MEETING_WORDS = wordSet(`
  conference conferences conf conferencia conferenza konferenz
  symposium symposia symp sympos symposion simposio
  workshop workshops
  congress congres congreso congresso kongress
  meeting colloque convegno encontro jornadas journees tagung fachtagung jahrestagung`);

/**
 * Words for proceedings. They do not prove that a title belongs to a meeting, since many journals are the "Proceedings"
 * of a society.
 */
export const PROCEEDINGS_WORDS = wordSet('proceedings proceeding proc procs actas actes anais atti tagungsband');

/**
 * A title with one of these words belongs to a journal even if it also names a meeting, as in "Journal of Mud:
 * Conference Series".
 */
const PERIODICAL_WORDS = wordSet('journal j transactions letters series ser');

function holdsOneOf(words: ReadonlySet<string>): (title: string) => boolean {
  const pattern = new RegExp(String.raw`(?<![^ \d])(?:${[...words].join('|')})(?![^ \d])`);
  return (title) => pattern.test(foldWords(title));
}

export const namesMeeting = holdsOneOf(MEETING_WORDS);
export const namesProceedings = holdsOneOf(PROCEEDINGS_WORDS);
export const namesPeriodical = holdsOneOf(PERIODICAL_WORDS);
