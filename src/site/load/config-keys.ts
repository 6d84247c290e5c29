import { type Place, quote, warning } from '../../core/base/diagnostic.js';
import type { Library } from '../../core/model/library.js';
import type { Publication } from '../../core/model/publication.js';
import { asWords } from '../../core/options/parse.js';
import type { ListOptions, Options } from '../../core/options/schema.js';
import { placeOfValue } from '../../core/options/yaml-file.js';
import type { Workspace } from './workspace.js';

/**
 * Looks up the entry keys in the options `keys`, `sameWork` and `differentWorks`. Like a correction, such a key still
 * finds its work after a new export has changed the key.
 */
export class ConfigKeys {
  constructor(private readonly workspace: Workspace) {}

  /** Returns the options with each key in `sameWork` and `differentWorks` replaced by the current id of its work. */
  updated(options: Options, library: Library): Options {
    const withCurrentIds = (option: 'sameWork' | 'differentWorks'): string[][] | undefined =>
      options[option]?.map((names) => names.flatMap((name) => this.idsOf(name, option, library)));
    return { ...options, sameWork: withCurrentIds('sameWork'), differentWorks: withCurrentIds('differentWorks') };
  }

  /**
   * The candidates that the option `keys` names, in that order. Pass `place` if the keys are not typed in the config.
   */
  chosen(
    keys: ListOptions['keys'],
    candidates: readonly Publication[],
    library: Library,
    place?: Partial<Place>,
  ): readonly Publication[] {
    if (!keys) return candidates;
    const byId = new Map(candidates.map((work) => [work.id, work]));
    const works = asWords(keys).flatMap((name) => {
      const ids = this.idsOf(name, 'keys', library, place);
      const [work] = ids.flatMap((id) => byId.get(id) ?? []);
      const problem = 'that entry is hidden or is not among the entries of this list';
      if (ids.length && !work) this.warn('unlisted-key', 'keys', name, problem, 'remove the key', place);
      return work ?? [];
    });
    return [...new Set(works)];
  }

  private idsOf(name: string, option: string, { corrections }: Library, place?: Partial<Place>): string[] {
    const ids = corrections.find(name).map(({ id }) => id);
    if (!ids.length)
      this.warn('unknown-key', option, name, 'no entry has that key', corrections.adviceOn({ name }), place);
    return ids;
  }

  private warn(
    code: string,
    option: string,
    name: string,
    problem: string,
    fix: string,
    knownPlace?: Partial<Place>,
  ): void {
    const { configText = '', configFile = '', disk, report } = this.workspace;
    const place =
      knownPlace ?? placeOfValue(configText, disk.displayPath(configFile), (value) => asWords(value).includes(name));
    report(warning(code, place ?? {}, `${option} names ${quote(name)}, but ${problem}`, fix));
  }
}
