import { table } from '../../core/base/collections.js';
import { quote } from '../../core/base/diagnostic.js';
import { isObject } from '../../core/base/is-object.js';
import { capitalised } from '../../core/text/fold.js';
import type { Catalog } from '../load/catalog.js';
import type { Change, Edit } from './edit.js';
import { labelOfField } from './field-text.js';
import { inWords } from './site-edits.js';
import { keysInKeyLists } from './work-edits.js';
import type { Values } from './yaml-text.js';
import { isSameValue, valueAt } from './yaml-text.js';

/** One setting of the config, described in words, and the edit that removes it. */
export interface DescribedSetting {
  text: string;
  removal: Edit;
}

const FLAG_TEXTS = table({
  'hidden true': 'is hidden',
  'hidden false': 'is shown',
  'selected true': 'is selected',
  'selected false': 'is not selected',
});

/** Describes every setting in the config. `catalog` supplies the titles of the works that the config names. */
export function settingsInWords(values: Values, catalog: Catalog | undefined): DescribedSetting[] {
  const described = (text: string, ...changes: Change[]): DescribedSetting => ({
    text,
    removal: { label: `Removed the setting: ${text}`, changes },
  });
  const entriesAt = (...path: string[]): [string, unknown][] => Object.entries(valueAt(values, path) ?? {});
  const titleOf = (name: string): string => quote(catalog?.library.corrections.find(name)[0]?.title() || name);

  const ofWork = ([name, fields]: [string, unknown]): DescribedSetting[] => {
    const option = ['corrections', 'works', name];
    const own = Object.entries(fields ?? {}).filter(([field]) => field !== 'was');
    const isNamedElsewhere = keysInKeyLists(values).includes(name);
    return own.map(([field, value]) => {
      const label = quote(field === 'entrytype' ? 'Kind' : labelOfField(field));
      const description =
        FLAG_TEXTS.get(`${field} ${value}`) ??
        (value === null ? `has no ${label}` : `has the ${label} ${inWords(value)}`);
      return described(`${titleOf(name)} ${description}`, {
        option: own.length > 1 || isNamedElsewhere ? [...option, field] : option,
      });
    });
  };
  const ofList = (option: string, say: (item: string[]) => string): DescribedSetting[] => {
    const items = [values[option] ?? []].flat() as (string | string[])[];
    return items.map((item) =>
      described(say([item].flat()), {
        option: [option],
        value: items.length > 1 ? items.filter((other) => other !== item) : undefined,
      }),
    );
  };
  const ofAliases = (option: string, noun: string): DescribedSetting[] =>
    entriesAt(option).map(([name, others]) => {
      const description = isSameValue(others, [])
        ? 'is kept apart from similar names'
        : `is the same ${noun} as ${inWords(others)}`;
      return described(`${quote(name)} ${description}`, { option: [option, name] });
    });

  const special = table({
    corrections: [
      ...entriesAt('corrections', 'works').flatMap(ofWork),
      ...['names', 'venues', 'keywords'].flatMap((kind) =>
        entriesAt('corrections', kind).map(([from, to]) =>
          described(to ? `${quote(from)} is written ${inWords(to)}` : `The keyword ${quote(from)} is dropped`, {
            option: ['corrections', kind, from],
          }),
        ),
      ),
    ],
    aliases: ofAliases('aliases', 'person'),
    venueAliases: ofAliases('venueAliases', 'venue'),
    sameWork: ofList('sameWork', (keys) => `${keys.map(titleOf).join(' and ')} are one work`),
    differentWorks: ofList('differentWorks', (keys) => `${keys.map(titleOf).join(' and ')} are different works`),
    privateFields: ofList('privateFields', ([name = '']) => `${quote(labelOfField(name))} is hidden in every work`),
    me: [
      described(`The site belongs to ${isSameValue(values.me, []) ? 'a group' : inWords(values.me)}`, {
        option: ['me'],
      }),
    ],
  });
  const ofOption = (option: string[], value: unknown): DescribedSetting[] =>
    isObject(value)
      ? Object.entries(value).flatMap(([name, inner]) => ofOption([...option, name], inner))
      : [
          described(
            `${capitalised(option.join(' ').replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`))}: ${inWords(value)}`,
            { option },
          ),
        ];
  return Object.entries(values).flatMap(([name, value]) =>
    value === null ? [] : (special.get(name) ?? ofOption([name], value)),
  );
}
