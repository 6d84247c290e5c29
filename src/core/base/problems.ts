import { groupBy } from './collections.js';
import { BibsiteError, type Diagnostic, error, type Report, warning } from './diagnostic.js';
import { plural } from './plural.js';

/** Collects the diagnostics of one run, without duplicates. */
export class Problems {
  readonly all: Diagnostic[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly isStrict = false) {}

  readonly report: Report = (diagnostic) => {
    const identity = JSON.stringify(diagnostic);
    if (!this.seen.has(identity)) this.all.push(diagnostic);
    this.seen.add(identity);
  };

  stopAtError(): void {
    const failure = this.all.findIndex(({ severity }) => severity === 'error');
    if (failure >= 0) throw new BibsiteError(this.all.splice(failure, 1)[0] as Diagnostic);
  }

  /** Ends the run if there is an error, or a warning under `strict`. */
  stopIfFatal(): void {
    this.stopAtError();
    const count = this.all.filter(({ severity }) => severity === 'warning').length;
    if (count && this.isStrict) {
      const message = `${plural(count, 'warning fails', 'warnings fail')} a strict run`;
      throw new BibsiteError(error('strict', {}, message, 'fix the reported problems, or turn strict off'));
    }
  }
}

const SHOWN_OF_A_KIND = 5;
/**
 * A summary prints every warning with this code. Only the command `export` gives these warnings, so `bibsite check`
 * could not list the omitted ones.
 */
const ALWAYS_IN_FULL = 'incomplete-coauthors';

/** What a build prints: every error, the first few warnings of each kind, and a count of the rest. */
export function summarize(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const kinds = groupBy(
    diagnostics.filter(({ severity }) => severity === 'warning'),
    ({ code }) => [code],
  );
  const warnings = [...kinds].flatMap(([code, all]) => {
    if (all.length <= SHOWN_OF_A_KIND + 1 || code === ALWAYS_IN_FULL) return all;
    return [
      ...all.slice(0, SHOWN_OF_A_KIND),
      warning(code, {}, `${all.length - SHOWN_OF_A_KIND} more of this kind`, '"bibsite check" lists them'),
    ];
  });
  return [...warnings, ...errors];
}
