import { isDeepStrictEqual } from 'node:util';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { yaml } from '../../core/options/yaml-file.js';
import type { Setting } from '../../core/tidy/question.js';

/** The options that answers are written to. */
export type Settled = Pick<Options, Setting['option']>;

/** The options with a setting added. Only `me` and `title` replace what was there. */
export function withSetting(options: Settled, setting: Setting): Settled {
  const { option } = setting;
  if ('value' in setting) return { ...options, [option]: setting.value };
  if ('keys' in setting) {
    const lists = options[setting.option] ?? [];
    const isThere = lists.some((keys) => isDeepStrictEqual(keys, setting.keys));
    return isThere ? options : { ...options, [option]: [...lists, setting.keys] };
  }
  const names = new Map(Object.entries(options[setting.option] ?? {}));
  const known = asList(names.get(setting.name));
  const added = setting.spellings.filter((spelling) => !known.includes(spelling));
  if (added.length || !names.has(setting.name)) names.set(setting.name, [...known, ...added]);
  return { ...options, [option]: Object.fromEntries(names) };
}

/** The reverse. `before` is what the options held when the setting was added, and that part of it stays. */
export function withoutSetting(options: Settled, setting: Setting, before: Settled = {}): Settled {
  const { option } = setting;
  if ('value' in setting) return { ...options, [option]: before[option] };
  if ('keys' in setting) {
    if (withSetting(before, setting) === before) return options;
    const lists = (options[setting.option] ?? []).filter((keys) => !isDeepStrictEqual(keys, setting.keys));
    return { ...options, [option]: lists.length ? lists : undefined };
  }
  const names = new Map(Object.entries(options[setting.option] ?? {}));
  const old = new Map(Object.entries(before[setting.option] ?? {})).get(setting.name);
  const rest = asList(names.get(setting.name)).filter(
    (spelling) => !setting.spellings.includes(spelling) || asList(old).includes(spelling),
  );
  if (!rest.length && old === undefined) names.delete(setting.name);
  else names.set(setting.name, old !== undefined && isDeepStrictEqual(asList(old), rest) ? old : rest);
  return { ...options, [option]: names.size ? Object.fromEntries(names) : undefined };
}

/** What the options hold, one line of the config each. */
export const settingsIn = (options: Settled): Setting[] => [
  ...(['me', 'title'] as const).flatMap((option): Setting | [] => {
    const value = options[option];
    if (option === 'me' && Array.isArray(value) && !value.length) return { option, value: [] };
    return typeof value === 'string' ? { option, value } : [];
  }),
  ...(['aliases', 'venueAliases'] as const).flatMap((option) =>
    Object.entries(options[option] ?? {}).map(([name, others]) => ({ option, name, spellings: asList(others) })),
  ),
  ...(['sameWork', 'differentWorks'] as const).flatMap((option) =>
    (options[option] ?? []).map((keys) => ({ option, keys })),
  ),
];

export const YAML_LAYOUT = { lineWidth: 0, flowCollectionPadding: false };

/** The lines to paste into the config. A list of spellings or keys takes one line, and with `isShort` a whole option. */
export function linesFor(settings: readonly Setting[], isShort = false): string {
  const { Document, visit, isScalar, isSeq } = yaml();
  const document = new Document(settings.reduce(withSetting, {}), { aliasDuplicateObjects: false });
  visit(document, {
    Collection(_, node) {
      if (node !== document.contents) node.flow = isShort || (isSeq(node) && node.items.every(isScalar));
    },
  });
  return document.toString(YAML_LAYOUT).trimEnd();
}
