import { error, UsageError } from '../../core/base/diagnostic.js';
import { nearest } from '../../core/base/nearest.js';
import { parseListOptions } from '../../core/options/parse.js';
import type { ListOptions, Options } from '../../core/options/schema.js';
import type { Slot } from './slots.js';

type NamedList = NonNullable<Options['lists']>[number];

export const placeOfSlot = ({ page }: Slot): { file: string } => ({ file: page.inputPath.replace(/^\.\//, '') });

export function badArgument(slot: Slot, message: string, fix?: string): never {
  throw new UsageError(error('bad-shortcode', placeOfSlot(slot), `in {% ${slot.kind} %}, ${message}`, fix));
}

export function requireList(slot: Slot, name: string, lists: readonly NamedList[] = []): NamedList {
  const found = lists.find((list) => list.name === name);
  if (found) return found;
  const names = lists.map((list) => list.name);
  const guess = nearest(name, names);
  badArgument(slot, `no list is named "${name}"`, guess ? `did you mean ${guess}?` : 'add it to the lists option');
}

/** The list options of a shortcode. Its arguments override the options of the named list from the config. */
export function slotOptions(slot: Slot, named: Readonly<Record<string, unknown>>, list?: NamedList): ListOptions {
  const { name: _name, page: _page, ...fromConfig } = list ?? {};
  return { ...fromConfig, ...parseListOptions(named, () => placeOfSlot(slot)) };
}

/** Throws if the shortcode has a named argument that is not in `names`. */
export function allowArguments(slot: Slot, names: readonly string[]): void {
  for (const name of Object.keys(slot.named))
    if (!names.includes(name)) badArgument(slot, `${name} is not an argument`, `use ${names.join(', ')}`);
}
