import { groupBy } from '../../base/collections.js';
import { type Diagnostic, note, quote, urgentWarning, warning } from '../../base/diagnostic.js';
import { once } from '../../base/lazy.js';
import { placeOf, type RawField } from '../../read/raw.js';
import type { FieldReader } from '../field-reader.js';
import type { FingerprintedWork } from '../fingerprints.js';
import type { Publication } from '../publication.js';
import { copiesOf, lookalikesOf, namesakeWarning } from './hidden-copies.js';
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
import { fingerprintOfName, isKeyAlone, type Match, WorkFinder, type WorkName } from './work-finder.js';

interface CorrectionInputs extends FieldRules {
  options: CorrectionOptions;
  /**
   * The entry keys that other options mention, such as `sameWork`. Like corrections, they follow a work to a new key.
   */
  otherNames: readonly string[];
  /** The works in the site's last snapshot. */
  published: readonly FingerprintedWork[];
  reader: FieldReader;
}

/** The owner's corrections, matched to the entries of one library. */
export class Corrections {
  readonly respeller: Respeller;
  private readonly finder: () => WorkFinder;
  private readonly matches: ReadonlyMap<string, WorkCorrection & Match>;
  /** The corrections of each entry, by the entry's id, in the order of the config. */
  private readonly byEntry: ReadonlyMap<string, (WorkCorrection & Match)[]>;
  /** For the id of each copy of a hidden work, the corrections that hide that work and so the copy too. */
  private readonly byCopy: ReadonlyMap<string, WorkCorrection[]>;
  private readonly originals = once(() => new Map(this.finder().entries.map((entry) => [entry.id, entry])));
  private readonly otherNamesByEntry = once(() =>
    groupBy(this.inputs.otherNames, (name) => this.find(name).map(({ id }) => id)),
  );

  /** `entries` is called only when needed, so a site without corrections does not build the original entries. */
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
    // An ambiguous correction is not applied. The exception is one that hides a work: it hides every candidate, because
    // publishing the work by mistake would be worse.
    this.byEntry = groupBy(this.matches.values(), ({ works, isAmbiguous, hides }) =>
      isAmbiguous && !hides ? [] : works.map(({ id }) => id),
    );
    // A key without `was` means exactly one entry, which lets the owner hide one of two duplicates.
    this.byCopy = groupBy(this.matches.values(), (match) =>
      (match.hides && !isKeyAlone(match) ? match.works : [])
        .flatMap((work) => copiesOf(work, this.finder()))
        .flatMap((copy) => (copy.has(inputs.hideField) ? [] : copy.id)),
    );
  }

  /** The ids of the other entries that may be copies of this work. */
  lookalikesOf(work: Publication): string[] {
    return lookalikesOf(this.originalOf(work), this.finder()).map(({ id }) => id);
  }

  /** The new type and fields of the entry with this id, if `corrections.works` names the entry or hides it as a copy. */
  changesTo(id: string): { type?: string; fields: ReadonlyMap<string, RawField> } | undefined {
    const own = this.byEntry.get(id) ?? [];
    const flagOfCopy = this.hideFlagsIn(this.byCopy.get(id));
    if (!own.length && !flagOfCopy.length) return undefined;
    const fields = [...flagOfCopy, ...own.flatMap((correction) => correction.fields)];
    return { type: own.findLast(({ type }) => type)?.type, fields: changesTo(this.originalOf({ id }), fields) };
  }

  /** The entry's type and fields as the sources have them. */
  originalOf({ id }: Pick<Publication, 'id'>): OriginalEntry {
    return this.originals().get(id) as OriginalEntry;
  }

  /** The names in `corrections.works` that refer to this entry. If several set the same field, the last one wins. */
  namesOf({ id }: Publication): string[] {
    return this.byEntry.get(id)?.map(({ name }) => name) ?? [];
  }

  /** Whether a correction hides this entry together with another one. Showing only this entry needs `hidden: false`. */
  isHiddenWithOthers({ id }: Publication): boolean {
    return this.byCopy.has(id) || Boolean(this.byEntry.get(id)?.some(({ hides, works }) => hides && works.length > 1));
  }

  /**
   * The name under which to write a correction for this entry: its existing name in the config, or a new, unused one.
   */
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

  /**
   * The entries that a key or `doi:DOI` in the config refers to. If `corrections.works` has this name with a `was`
   * title, that title helps to find them.
   */
  find(name: string): readonly OriginalEntry[] {
    const { works, isAmbiguous } = this.matches.get(name) ?? this.finder().find({ name });
    return isAmbiguous ? [] : works;
  }

  /** The fingerprints that the snapshot must store, so that the config still finds this work after its key changes. */
  fingerprintsOf(work: Publication): string[] {
    const others = this.otherNamesByEntry().get(work.id) ?? [];
    const names = [...(this.byEntry.get(work.id) ?? []), ...others.map((name) => this.matches.get(name) ?? { name })];
    return names.length ? [...this.originalOf(work).fingerprints(), ...names.map(fingerprintOfName)] : [];
  }

  /** The suggested fix for a name that matches no entry. */
  adviceOn({ name, was }: WorkName): string {
    const known = this.finder().entries.map((entry) =>
      was ? entry.title() : /^doi:/i.test(name) ? entry.doi && `doi:${entry.doi}` : entry.id,
    );
    return adviceOnUnmatched(was ?? name, known.filter(Boolean) as string[]);
  }

  /**
   * Reports corrections that match nothing or are ambiguous. Pass `lacksHiddenWorks` when the remote works come from
   * the snapshot. The snapshot has no hidden works, so a correction that hides one is then expected to match nothing.
   */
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

  private hideFlagsIn(corrections: readonly WorkCorrection[] = []): RawField[] {
    return corrections.flatMap(({ fields }) => fields.filter(({ name }) => name === this.inputs.hideField));
  }

  private problemOf(match: WorkCorrection & Match): Diagnostic | undefined {
    const { name, was, works, hides, isAmbiguous, isFromSnapshot } = match;
    const diagnose = (severity: typeof warning, code: string, problem: string, fix: string): Diagnostic =>
      severity(code, placeOf(match), `corrections.works: ${quote(name)} ${problem}`, fix);
    const warn = hides ? urgentWarning : warning;
    const [work] = works;
    if (!work) {
      const effect = hides ? ', so it hides nothing: the work may be published under another key' : '';
      const problem = `matches no entry${was ? ` with the title ${quote(was)}` : ''}${effect}`;
      return diagnose(warn, 'unmatched-correction', problem, this.adviceOn(match));
    }
    if (isAmbiguous) {
      const problem = `could mean several entries, so ${hides ? 'all are hidden' : 'none is corrected'}`;
      return diagnose(warn, 'unmatched-correction', problem, `rename it to ${works.map(({ id }) => id).join(' or ')}`);
    }
    const title = this.finder().titleFor(work);
    const fix = `write was: ${JSON.stringify(title)} in this correction`;
    if (isFromSnapshot && hides) {
      const problem = `now has the key ${quote(work.id)}, but bibsite keeps no record of hidden works, so the next build may publish it`;
      return diagnose(urgentWarning, 'changed-key', problem, fix);
    }
    if (isFromSnapshot && !was && this.originals().has(name))
      return diagnose(
        warning,
        'changed-key',
        `is now another work's key, but the correction still applies to ${quote(work.id)}`,
        fix,
      );
    if (!hides || !title) return undefined;
    if (isKeyAlone(match))
      return diagnose(note, 'hidden-by-key', 'is hidden by its key alone, which a new export may change', fix);
    const isUndecided = (entry: OriginalEntry): boolean =>
      !entry.has(this.inputs.hideField) && !this.hideFlagsIn(this.byEntry.get(entry.id)).length;
    return namesakeWarning(match, this.finder(), isUndecided);
  }
}
