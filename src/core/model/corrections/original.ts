import { once } from '../../base/lazy.js';
import { asWords } from '../../options/parse.js';
import type { RawField } from '../../read/raw.js';
import { workId } from '../../vocabulary/work-ids.js';
import { doiOf } from '../derive/identity.js';
import { EntryFields } from '../entry-fields.js';
import type { FieldReader } from '../field-reader.js';
import { fingerprintOf, fingerprintsOf } from '../fingerprints.js';

/** An entry before any correction, with the fields that it inherits and those that a service adds. */
export class OriginalEntry extends EntryFields {
  protected override usesAliases = true;
  readonly doi = doiOf(this);
  /** The DOI in a normalised form, `doi:…`, for comparing. */
  readonly doiName = this.doi && workId('doi', this.doi);
  readonly formerKeys = asWords(this.verbatim('ids'));
  readonly year = Number(/\d{4}/.exec(this.raw('date') || this.raw('year'))?.[0]) || undefined;

  constructor(
    readonly id: string,
    readonly key: string,
    readonly type: string,
    fields: ReadonlyMap<string, RawField>,
    reader: FieldReader,
  ) {
    super(fields, reader);
  }

  /**
   * The title as plain text, or another field if there is no title. Problems in its TeX are not reported, because a
   * correction may replace the title.
   */
  readonly title = once((): string =>
    [this.raw('title') || this.raw('text') || this.raw('booktitle') || this.raw('author'), this.raw('subtitle')]
      .map((tex) => this.reader.decoder.text(tex))
      .filter(Boolean)
      .join(': '),
  );

  /** Distinguishes works with the same title: "Editorial (article, 2020)". */
  description(): string {
    return `${this.title()} (${this.type}, ${this.year ?? 'no year'})`;
  }

  readonly fingerprints = once((): string[] => [
    ...fingerprintsOf(this.doi, this.title(), this.year, this.formerKeys),
    ...(this.title() ? [fingerprintOf(this.description())] : []),
  ]);
}
