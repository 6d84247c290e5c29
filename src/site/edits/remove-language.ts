import { isObject } from '../../core/base/is-object.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import type { Edit } from './edit.js';
import { writtenTexts } from './site-edits.js';
import type { SiteFiles } from './site-files.js';
import { type EditedLanguage, nameOfLanguage } from './translation-edits.js';
import { isSameValue, type Values } from './yaml-text.js';

/** Returns a part of the config without its texts in one language. */
function withoutLanguage(value: unknown, removed: EditedLanguage): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutLanguage(item, removed));
  if (!isObject(value)) return value;
  const keys = Object.keys(value);
  const isByLanguage = keys.length > 0 && keys.every((key) => removed.languages.includes(key));
  const rest = Object.entries(value)
    .map(([key, item]) => [key, withoutLanguage(item, removed)] as const)
    .filter(([key, item]) => item !== undefined && !(isByLanguage && key === removed.tag));
  return isByLanguage && (removed.languages.length < 3 || !rest.length) ? rest[0]?.[1] : Object.fromEntries(rest);
}

/**
 * Removes a language other than the first, together with its texts, pages and news. If they stayed, the texts would be
 * errors and the files would become separate pages.
 */
export function removeLanguage(files: SiteFiles, values: Values, options: Options, tag: string): Edit {
  const languages = asList(options.languages);
  const texts = Object.entries(values).flatMap(([name, typed]) => {
    const value = name === 'corrections' ? typed : withoutLanguage(typed, { tag, languages });
    return isSameValue(value, typed) ? [] : { option: [name], value };
  });
  const translated = writtenTexts(files, options).filter(({ language }) => language === tag);
  return {
    label: `Removed ${nameOfLanguage(tag)} and its translations`,
    changes: [
      ...texts,
      ...translated.map(({ file = '' }) => ({ file })),
      // `languages` stays set even for one language, so that files such as `talks.de.md` and fields such as `title_de`
      // keep their meaning.
      { option: ['languages'], value: languages.filter((one) => one !== tag) },
    ],
  };
}
