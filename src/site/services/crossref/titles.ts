import { foldWords } from '../../../core/text/fold.js';
import { namesMeeting, namesProceedings } from '../../../core/vocabulary/meetings.js';
import { STOP_WORDS } from '../../../core/vocabulary/stop-words.js';

/** The first five letters of each significant word, so that "inducing" and "induction" count as the same word. */
const stemsOf = (title: string): string[] =>
  foldWords(title.replace(/<[^<>]*>/g, ' '))
    .split(' ')
    .flatMap((word) => (word.length > 2 && !STOP_WORDS.has(word) ? word.slice(0, 5) : []));

/** Real subtitles that often repeat the title's words: "II. Dogs with ileal loops", "Comment on …". */
const NUMBERED_OR_REPLY = /^(?:part |[IVX]+\.|\d+\.|comment|reply|response)/i;

/** Whether an article's `subtitle` is really its running head, the short title printed at the top of its pages. */
export function isRunningHead(title: string, subtitle: string): boolean {
  if (subtitle.length > title.length || NUMBERED_OR_REPLY.test(subtitle)) return false;
  const known = new Set(stemsOf(title));
  const stems = stemsOf(subtitle);
  const repeated = stems.filter((stem) => known.has(stem)).length;
  const isInCapitalsAlone = !/\p{Ll}/u.test(subtitle) && /\p{Ll}/u.test(title);
  return isInCapitalsAlone ? repeated > 0 : repeated >= Math.max(2, stems.length / 2);
}

/** Words that almost always mean a series, as in "Lecture Notes in …" and "SpringerBriefs in …". */
const SERIES = /\b(?:series?|lecture notes|monographs|tracts|collection)\b|briefs\b|reihe\b|schriften\b/i;
/** Words that suggest a series but also occur in book titles, as in "Advances in Cryptology". */
const PERHAPS_SERIES =
  /\b(?:studies|advances|topics|methods|texts|communications) in\b|^contemporary \w+$|\blibrary\b/i;

function likenessToSeries(title: string): number {
  if (SERIES.test(title)) return 2;
  const isOneVolume = /\d|:| [IVX]+$/.test(title) || namesMeeting(title) || namesProceedings(title);
  return isOneVolume ? -1 : +PERHAPS_SERIES.test(title);
}

/**
 * A chapter's two `container-title` values come in either order. If their words give no clue, the first is the series.
 */
export function seriesAndBook([first = '', second]: readonly string[]): [series: string, book: string] {
  if (second === undefined || second === first) return ['', first];
  return likenessToSeries(second) > likenessToSeries(first) ? [second, first] : [first, second];
}
