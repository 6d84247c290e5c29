import { error, UsageError } from '../../base/diagnostic.js';
import { nearest } from '../../base/nearest.js';
import { parseListOptions } from '../../options/parse.js';
import type { ListOptions, Options } from '../../options/schema.js';
import type { Slot } from './slots.js';

export const pageName = ({ page }: Slot): { file: string } => ({ file: page.inputPath.replace(/^\.\//, '') });

export function badArgument(slot: Slot, message: string, fix?: string): never {
  throw new UsageError(error('bad-shortcode', pageName(slot), `in {% ${slot.kind} %}, ${message}`, fix));
}

/** A shortcode's arguments, over those of the named list in the config, if there is one. */
export function slotOptions(
  slot: Slot,
  named: Readonly<Record<string, unknown>>,
  lists: NonNullable<Options['lists']>,
  listName?: string,
  mustExist = false,
): ListOptions {
  const configured = lists.find(({ name }) => name === listName);
  if (listName && mustExist && !configured) {
    const guess = nearest(
      listName,
      lists.map(({ name }) => name),
    );
    badArgument(
      slot,
      `no list is named "${listName}"`,
      guess ? `did you mean ${guess}?` : 'add it to the lists option',
    );
  }
  const { name: _name, page: _page, ...fromConfig } = configured ?? {};
  return { ...fromConfig, ...parseListOptions(named, () => pageName(slot)) };
}

/** Stops at a named argument that the shortcode does not take. */
export function allowArguments(slot: Slot, names: readonly string[]): void {
  for (const name of Object.keys(slot.named))
    if (!names.includes(name)) badArgument(slot, `${name} is not an argument`, `use ${names.join(', ')}`);
}
