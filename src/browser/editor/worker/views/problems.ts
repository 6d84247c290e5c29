import { groupBy, table } from '../../../../core/base/collections.js';
import type { Diagnostic } from '../../../../core/base/diagnostic.js';
import { decodeBytes } from '../../../../core/read/encoding.js';
import { placeOf } from '../../../../core/read/raw.js';
import { Source } from '../../../../core/read/source.js';
import { capitalised } from '../../../../core/text/fold.js';
import { bytesIn } from '../../../../site/edits/site-files.js';
import { runChecks } from '../../../../site/load/checks.js';
import type { Build } from '../build.js';

export interface ProblemView {
  /** The problem and its fix, as sentences. */
  text: string;
  /** The file and line, such as "bib/papers.bib, line 12". */
  place?: string;
  /** The text of that line. Of a long line, only the part around the problem. */
  excerpt?: string;
  /** The id of the work that the problem is in. */
  work?: string;
  isInConfig: boolean;
}

export interface ProblemGroup {
  heading: string;
  count: number;
  isAdvice: boolean;
  /** Set if the group lists guesses, not mistakes. It is the switch of the option `tidy` that turns them off. */
  guess?: string;
  items: ProblemView[];
}

const ITEMS_OF_A_KIND = 25;
const EXCERPT_LENGTH = 160;

/** The guesses that are not asked as questions, by the code of their notes. Each has a heading and a switch in `tidy`. */
const GUESSES = table({
  'guess-residue': ['Left-over text from an export that is not shown', 'residue'],
  'guess-status': ['Outdated statuses that are ignored', 'statuses'],
  'guess-volume': ['Volumes that are not listed', 'volumes'],
});

/** The codes of notes that do not describe a mistake in the file, or that the editor already asks as a question. */
const NOT_A_MISTAKE =
  /^guess-|^(?:probable-duplicate|name-variants|not-for-scholar|foreign-field|not-a-work|commented-out)$/;

/** Joins a message and its fix: "no file was chosen" with "try again" gives "No file was chosen. Try again." */
export const asSentences = ({ message, fix }: Diagnostic): string =>
  [message, fix].flatMap((part) => (part ? capitalised(part).replace(/[^.?]$/, '$&.') : [])).join(' ');

export function problemView({ files, configFile, catalog }: Build, diagnostic: Diagnostic): ProblemView {
  const { file = '', line = 0, column = 1 } = diagnostic;
  const source =
    catalog?.library.files.find((read) => read.source.name === file)?.source ??
    new Source(file, decodeBytes(bytesIn(files, file)).text);
  const start = Math.max(0, column - EXCERPT_LENGTH / 2);
  const work = catalog?.library.publications.find(
    ({ entry }) => entry.source === source && placeOf(entry).line <= line && line <= source.place(entry.end).line,
  );
  return {
    text: asSentences(diagnostic),
    place: file + (line ? `, line ${line}` : ''),
    excerpt: line
      ? source
          .line(line)
          .slice(start, start + EXCERPT_LENGTH)
          .trim()
      : undefined,
    work: work?.id,
    isInConfig: file === configFile,
  };
}

/** `bad-doi` gives "Bad DOI". */
const headingOf = (code: string): string =>
  code.replaceAll('-', ' ').replace(/\b(?:doi|is[bs]n|pdf)\b|^./g, (part) => part.toUpperCase());

/** The problems, grouped by their code. Groups with warnings come before groups that are only advice. */
export function problemGroups(build: Build): ProblemGroup[] {
  const { workspace, catalog, disk } = build;
  const found = [...(workspace?.problems.all ?? [])];
  if (catalog) runChecks(catalog, { disk, report: (diagnostic) => found.push(diagnostic) });
  return [...groupBy(found, ({ code }) => (NOT_A_MISTAKE.test(code) && !GUESSES.has(code) ? [] : [code]))]
    .map(([code, all]) => {
      const [heading = headingOf(code), guess] = GUESSES.get(code) ?? [];
      // The fix in a guess's note is a line for the config. The editor has a button in its place.
      const items = all.slice(0, ITEMS_OF_A_KIND).map((one) => problemView(build, guess ? { ...one, fix: '' } : one));
      return { heading, guess, count: all.length, isAdvice: all.every(({ severity }) => severity === 'note'), items };
    })
    .sort((a, b) => Number(a.isAdvice) - Number(b.isAdvice));
}
