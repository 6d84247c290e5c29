import { groupBy } from '../../base/collections.js';
import { type Diagnostic, note, quote, urgentWarning, warning } from '../../base/diagnostic.js';
import { once } from '../../base/lazy.js';
import { placeOf, type RawField } from '../../read/raw.js';
import type { FieldReader } from '../field-reader.js';
import type { Publication } from '../publication.js';
import type { SignedWork } from '../signs.js';
import type { OriginalEntry } from './original.js';
import { Respeller } from './respeller.js';
import { adviceOnUnmatched } from './spellings.js';
import {
  type CorrectionOptions,
  changesTo,
  type FieldRules,
  readCorrection,
  type WorkCorrection,
} from './work-correction.js';
import { type Match, signOfName, WorkFinder, type WorkName } from './work-finder.js';

export interface CorrectionInputs extends FieldRules {
  options: CorrectionOptions;
  /** The keys in other options, such as `sameWork`. They follow their works as corrections do. */
  otherNames: readonly string[];
  /** The works in the site's last snapshot. */
  published: readonly SignedWork[];
  reader: FieldReader;
}

/** The owner's corrections, matched to the entries of one library. */
export class Corrections {
  readonly respeller: Respeller;
  private readonly finder: () => WorkFinder;
  private readonly matches: ReadonlyMap<string, WorkCorrection & Match>;
  /** By an entry's id, in the order of the config. */
  private readonly byEntry: ReadonlyMap<string, (WorkCorrection & Match)[]>;
  private readonly originals = once(() => new Map(this.finder().entries.map((entry) => [entry.id, entry])));
  private readonly otherNamesByEntry = once(() =>
    groupBy(this.inputs.otherNames, (name) => this.find(name).map(({ id }) => id)),
  );

  /** `entries` is called only if something needs them, so a site without corrections pays nothing. */
  constructor(
    entries: () => readonly OriginalEntry[],
    private readonly inputs: CorrectionInputs,
  ) {
    this.respeller = new Respeller(inputs.options, inputs.reader);
    this.finder = once(() => new WorkFinder(entries(), inputs.published));
    this.matches = new Map(
      Object.entries(inputs.options.works ?? {}).map(([name, typed]) => {
        const correction = readCorrection(name, typed ?? {}, inputs);
        const was = correction.was && inputs.reader.decoder.text(correction.was);
        return [name, { ...correction, was, ...this.finder().find({ name, was }) }];
      }),
    );
    // In doubt nothing is corrected. But a work that should be hidden must not be published, so all that it may be are hidden.
    this.byEntry = groupBy(this.matches.values(), ({ works, isAmbiguous, hides }) =>
      isAmbiguous && !hides ? [] : works.map(({ id }) => id),
    );
  }

  /** The new type and fields of the entry with this id, if `corrections.works` names it. */
  changesTo(id: string): { type?: string; fields: ReadonlyMap<string, RawField> } | undefined {
    const own = this.byEntry.get(id);
    if (!own) return undefined;
    const fields = own.flatMap((correction) => correction.fields);
    return { type: own.findLast(({ type }) => type)?.type, fields: changesTo(this.originalOf({ id }), fields) };
  }

  /** The entry's type and fields as the sources have them. */
  originalOf({ id }: Pick<Publication, 'id'>): OriginalEntry {
    return this.originals().get(id) as OriginalEntry;
  }

  /** The names under which `corrections.works` corrects this entry. Where they set the same field, the last one wins. */
  namesOf({ id }: Publication): string[] {
    return this.byEntry.get(id)?.map(({ name }) => name) ?? [];
  }

  /** Where to write a correction for this entry: under the name that it has there, or else under a new, unused name. */
  nameFor(work: Publication): WorkName {
    const original = this.originalOf(work);
    const own = this.byEntry.get(work.id)?.findLast(({ works }) => works.length === 1);
    const best = this.finder().nameFor(original);
    if (own && own.name.toLowerCase() === best.name.toLowerCase()) return { ...best, name: own.name };
    const was = this.finder().titleFor(original);
    if (own) return { name: own.name, was };
    // After an export has renumbered the keys, this entry's key may still name the correction of another work.
    let name = best.name;
    for (let count = 2; this.matches.has(name); count++) name = `${work.id}-${count}`;
    return name === best.name ? best : { name, was };
  }

  /** The entries that a key or `doi:DOI` in the config means. A `was` under that name in `corrections.works` counts. */
  find(name: string): readonly OriginalEntry[] {
    const { works, isAmbiguous } = this.matches.get(name) ?? this.finder().find({ name });
    return isAmbiguous ? [] : works;
  }

  /** What the snapshot must keep of a work, so that the config's names for it still find it under another key. */
  signsOf(work: Publication): string[] {
    const others = this.otherNamesByEntry().get(work.id) ?? [];
    const names = [...(this.byEntry.get(work.id) ?? []), ...others.map((name) => this.matches.get(name) ?? { name })];
    return names.length ? [...this.originalOf(work).signs(), ...names.map(signOfName)] : [];
  }

  /** The fix for a name that means no entry. */
  adviceOn({ name, was }: WorkName): string {
    const known = this.finder().entries.map((entry) =>
      was ? entry.title() : /^doi:/i.test(name) ? entry.doi && `doi:${entry.doi}` : entry.id,
    );
    return adviceOnUnmatched(was ?? name, known.filter(Boolean) as string[]);
  }

  /** `lacksHiddenWorks`: the remote works come from the snapshot, where a hiding correction finds nothing to hide. */
  problems(lacksHiddenWorks = false): Diagnostic[] {
    const matches = [...this.matches.values()].filter(
      ({ hides, works }) => works.length || !hides || !lacksHiddenWorks,
    );
    return [
      ...matches.flatMap((match) => this.problemOf(match) ?? []),
      ...this.respeller.unmatched(
        this.inputs.locate,
        matches.flatMap(({ works }) => works),
      ),
    ];
  }

  private problemOf(match: WorkCorrection & Match): Diagnostic | undefined {
    const { name, was, works, hides, isAmbiguous, isFromSnapshot } = match;
    const tell = (severity: typeof warning, code: string, problem: string, fix: string): Diagnostic =>
      severity(code, placeOf(match), `corrections.works: ${quote(name)} ${problem}`, fix);
    const warn = hides ? urgentWarning : warning;
    const [work] = works;
    if (!work) {
      const effect = hides ? ', so it hides nothing: the work may be published under another key' : '';
      const problem = `matches no entry${was ? ` with the title ${quote(was)}` : ''}${effect}`;
      return tell(warn, 'unmatched-correction', problem, this.adviceOn(match));
    }
    if (isAmbiguous) {
      const problem = `could mean several entries, so ${hides ? 'all are hidden' : 'none is corrected'}`;
      return tell(warn, 'unmatched-correction', problem, `rename it to ${works.map(({ id }) => id).join(' or ')}`);
    }
    const title = this.finder().titleFor(work);
    const fix = `write was: ${JSON.stringify(title)} in this correction`;
    if (isFromSnapshot && hides) {
      const problem = `now has the key ${quote(work.id)}, which the next build cannot know, since the work is hidden`;
      return tell(urgentWarning, 'changed-key', problem, fix);
    }
    if (isFromSnapshot && !was && this.originals().has(name))
      return tell(warning, 'changed-key', `is now another work's key, so it still corrects ${quote(work.id)}`, fix);
    if (hides && title && !was && !/^doi:/i.test(name))
      return tell(note, 'hidden-by-key', 'is hidden by its key alone, which a new export may change', fix);
    return undefined;
  }
}
