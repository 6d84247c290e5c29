import { groupBy } from '../../../../core/base/collections.js';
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
  /** Such as "bib/papers.bib, line 12". */
  place?: string;
  /** That line. */
  excerpt?: string;
  /** The id of the work that the problem is in. */
  work?: string;
  isInConfig: boolean;
}

export interface ProblemGroup {
  heading: string;
  count: number;
  isAdvice: boolean;
  items: ProblemView[];
}

const ITEMS_OF_A_KIND = 25;
const EXCERPT_LENGTH = 160;

/** Notes that are no fault of the file, or that a question covers. */
const NO_FAULT =
  /^guess-|^(?:probable-duplicate|name-variants|not-for-scholar|foreign-field|not-a-work|commented-out)$/;

export const inSentences = ({ message, fix }: Diagnostic): string =>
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
    text: inSentences(diagnostic),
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

/** By kind, with what a build had to repair or leave out before mere advice. */
export function problemGroups(build: Build): ProblemGroup[] {
  const { workspace, catalog, disk } = build;
  const found = [...(workspace?.problems.all ?? [])];
  if (catalog) runChecks(catalog, { disk, report: (diagnostic) => found.push(diagnostic) });
  return [...groupBy(found, ({ code }) => (NO_FAULT.test(code) ? [] : [code]))]
    .map(([code, all]) => ({
      // `bad-doi` gives "Bad DOI".
      heading: code.replaceAll('-', ' ').replace(/\b(?:doi|is[bs]n|pdf)\b|^./g, (part) => part.toUpperCase()),
      count: all.length,
      isAdvice: all.every(({ severity }) => severity === 'note'),
      items: all.slice(0, ITEMS_OF_A_KIND).map((diagnostic) => problemView(build, diagnostic)),
    }))
    .sort((a, b) => Number(a.isAdvice) - Number(b.isAdvice));
}
