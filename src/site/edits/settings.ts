import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { yaml } from '../../core/options/yaml-file.js';
import type { Question, Setting } from '../../core/tidy/question.js';
import { joinedUnder } from '../../core/tidy/question.js';
import { isSameValue, YAML_LAYOUT } from './yaml-text.js';

/** The options that answers are written to. */
type AnsweredOptions = Pick<Options, Setting['option']>;

/** Returns the options with a setting added. Only `me` and `title` replace an existing value. */
export function withSetting(options: AnsweredOptions, setting: Setting): AnsweredOptions {
  const { option } = setting;
  if ('value' in setting) return { ...options, [option]: setting.value };
  if ('keys' in setting) {
    const lists = options[setting.option] ?? [];
    const isThere = lists.some((keys) => isSameValue(keys, setting.keys));
    return isThere ? options : { ...options, [option]: [...lists, setting.keys] };
  }
  const names = new Map(Object.entries(options[setting.option] ?? {}));
  const known = asList(names.get(setting.name));
  const added = setting.spellings.filter((spelling) => !known.includes(spelling));
  if (added.length || !names.has(setting.name)) names.set(setting.name, [...known, ...added]);
  return { ...options, [option]: Object.fromEntries(names) };
}

/**
 * The YAML that the user can paste into the config. Each list of spellings or keys is on one line. With `isShort`, each
 * whole option is on one line.
 */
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

/** The settings that join the two people or venues of a question under a name that the owner typed. */
export function joiningSettings({ about, answers }: Question, name: string): Setting[] {
  const spellings = answers
    .flatMap((answer) => (answer.name ? answer.settings : []))
    .flatMap((setting) => ('spellings' in setting ? setting.spellings : []));
  return [joinedUnder(about === 'people' ? 'aliases' : 'venueAliases', name, spellings)];
}
