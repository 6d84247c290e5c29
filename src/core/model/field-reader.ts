import { quote, type Report, warning } from '../base/diagnostic.js';
import { LIMITS } from '../base/limits.js';
import { type RawField, valuePlaceOf } from '../read/raw.js';
import type { Rich } from '../text/rich.js';
import { TexDecoder } from '../text/tex/decoder.js';
import type { TexProblem } from '../text/tex/parser.js';
import { SHOWN_FIELDS } from './fields.js';
import type { NameList } from './names/name.js';
import { NameReader } from './names/name-list.js';

/** Decodes the fields of one bibliography, and reports each problem once. */
export class FieldReader {
  readonly decoder: TexDecoder;
  private readonly reported = new Set<string | RawField>();
  private readonly nameReader: NameReader;

  constructor(
    preamble: string,
    readonly report: Report,
  ) {
    this.decoder = new TexDecoder(preamble);
    this.nameReader = new NameReader(this.decoder);
  }

  rich(field: RawField): Rich {
    return this.decoder.rich(field.value, (problem) => this.reportProblem(problem, field));
  }

  names(field: RawField): NameList {
    const list = this.nameReader.read(field.value, (problem) => this.reportProblem(problem, field));
    if (list.isGuess && this.isNew(field)) {
      const message = `the names in ${field.name} are not separated by "and", so they are read as ${list.names.length} people`;
      const fix = 'put "and" between names, or braces around a family name of several words';
      this.report(warning('name-separator', valuePlaceOf(field), message, fix));
    }
    return list;
  }

  // True the first time that a problem or field is passed, and false after that.
  private isNew(subject: string | RawField): boolean {
    return this.reported.size < this.reported.add(subject).size;
  }

  private reportProblem({ code, subject }: TexProblem, field: RawField): void {
    if (!SHOWN_FIELDS.has(field.name) || !this.isNew(`${code} ${subject}`)) return;
    const typed = field.source.text.slice(field.valueStart, field.end);
    const offset = typed.indexOf(code === 'unknown-macro' ? `\\${subject}` : subject);
    const [message, fix] = {
      'unknown-macro': [`the command \\${subject} is unknown`, 'define it in a @preamble or in the macros option'],
      'bad-math': [`the formula ${quote(subject)} cannot be typeset, so it is shown as text`, 'check its TeX'],
      'macro-limit': [
        `${field.name} exceeds the limit on macro expansion (${LIMITS.macroExpansions} steps, ${LIMITS.macroGrowth} characters)`,
        'look for a macro that calls itself',
      ],
    }[code] as [string, string];
    this.report(warning(code, field.source.place(field.valueStart + Math.max(0, offset)), message, fix));
  }
}
