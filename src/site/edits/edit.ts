import { bytesOf, strictUtf8 } from '../../core/base/bytes.js';
import { BibsiteError, error } from '../../core/base/diagnostic.js';
import type { Options } from '../../core/options/schema.js';
import { decodeBytes } from '../../core/read/encoding.js';
import type { Setting } from '../../core/tidy/question.js';
import { appendEntries } from './append-entries.js';
import { withSetting } from './settings.js';
import type { SiteFiles } from './site-files.js';
import { bytesIn, versionOf, withFile } from './site-files.js';
import type { Values } from './yaml-text.js';
import { valueAt, valuesIn, withValueAt, withValues } from './yaml-text.js';

export type Change =
  /** Sets an option, such as `['theme', 'font']`, or removes it if there is no value. */
  | { option: readonly string[]; value?: unknown }
  /** Adds a text to an option that is a list. */
  | { list: string; item: string }
  /** Adds a lab member, or sets some of the member's values. Without `values`, removes the member. */
  | { member: string; values?: Values }
  /** Adds the setting from the answer to a question. */
  | { setting: Setting }
  /** Writes a file, or removes it if there is no content. */
  | { file: string; content?: Uint8Array }
  /** Appends BibTeX entries to a source. */
  | { file: string; entries: string };

/**
 * One step by the owner. An edit is plain data, so it can be stored, and applied again to files that have changed
 * since.
 */
export interface Edit {
  /** The description of the step, such as "Joined J. Pond Res. with Journal of Pond Research". */
  label: string;
  changes: readonly Change[];
  /** Identifies the field that the owner typed into. Consecutive edits with the same subject count as one step. */
  subject?: string;
}

/** The text of the config. Throws if the file is not UTF-8, because an edit would damage it. */
export function configTextIn(files: SiteFiles, file: string): string {
  const text = strictUtf8(bytesIn(files, file));
  if (text !== undefined) return text;
  throw new BibsiteError(error('not-editable', { file }, 'this file is not saved as UTF-8', 'save it as UTF-8'));
}

type FileChange = Extract<Change, { file: string }>;
type OptionChange = Exclude<Change, FileChange>;

function changedValues(before: Options, change: OptionChange): Values {
  if ('setting' in change) return withSetting(before, change.setting);
  if ('option' in change) return withValueAt(before, change.option, change.value);
  if ('list' in change)
    return withValueAt(before, [change.list], [...new Set([valueAt(before, [change.list]) ?? [], change.item].flat())]);
  const { member: name, values } = change;
  const members = before.members ?? [];
  // A member who left and came back is listed twice. The last item is the current one.
  const at = members.findLastIndex((member) => member.name === name);
  const changed =
    values &&
    Object.entries(values).reduce(
      (all: Values, [field, value]) => withValueAt(all, [field], value),
      members[at] ?? { name },
    );
  const all = changed
    ? (members as Values[]).toSpliced(at < 0 ? members.length : at, 1, changed)
    : members.filter((member) => member.name !== name);
  return withValueAt(before, ['members'], all.length ? all : undefined);
}

function withFileChange(files: SiteFiles, change: FileChange): SiteFiles {
  if ('entries' in change) {
    const bytes = bytesIn(files, change.file);
    // If a save succeeded but its reply was lost, the edit is applied a second time. That must not add the entries
    // twice.
    const isThere = decodeBytes(bytes).text.replaceAll('\r', '').includes(change.entries);
    return isThere ? files : withFile(files, change.file, appendEntries(bytes, change.entries, change));
  }
  return withFile(files, change.file, change.content);
}

/** Applies all changes together, because parsing and writing the config once for each change would be slow. */
function withOptionChanges(files: SiteFiles, changes: readonly OptionChange[], configFile: string): SiteFiles {
  if (!changes.length) return files;
  const text = configTextIn(files, configFile);
  const after = changes.reduce<Values>(changedValues, valuesIn(text, configFile));
  const edited = withValues(text, after, configFile);
  return edited === text ? files : withFile(files, configFile, bytesOf(edited));
}

/** The files after an edit. `configFile` is the config's path, whether or not that file exists yet. */
export const applyEdit = (files: SiteFiles, { changes }: Edit, configFile: string): SiteFiles =>
  withOptionChanges(
    changes.filter((change) => 'file' in change).reduce(withFileChange, files),
    changes.filter((change): change is OptionChange => !('file' in change)),
    configFile,
  );

/** Throws an error that tells the owner why the edit is not possible. */
export function refuseEdit(message: string, fix?: string): never {
  throw new BibsiteError(error('bad-edit', {}, message, fix));
}

/** Throws if a file has changed since a form for it was opened. `version` is the result of `versionOf` at that time. */
export function requireUnchanged(files: SiteFiles, file: string, version: string): void {
  if (versionOf(files.get(file)) !== version)
    refuseEdit(`${file} has changed since you began to edit it`, 'copy your text, press Cancel, and open it again');
}
