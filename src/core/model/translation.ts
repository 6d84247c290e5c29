import { quote, warning } from '../base/diagnostic.js';
import { placeOf } from '../read/raw.js';
import { languageOfTitle } from '../words/language-tags.js';
import { headingOf } from './derive/heading.js';
import { translationsOf } from './fields.js';
import type { ShownEntry } from './publication.js';
import { venueOf, withSubtitle } from './venue/venue.js';

const VENUE_FIELDS = 'journal journaltitle booktitle eventtitle school institution howpublished'.split(' ');

/** The fields that can have a translation, such as `title_en`. Names, numbers, keywords and links are the same in all languages. */
export const TRANSLATABLE_FIELDS = [
  ...'title subtitle abstract note addendum comment annotation award award_name additional_info'.split(' '),
  ...'type series publisher organization address location'.split(' '),
  ...VENUE_FIELDS,
];

/** The names that a field's translation can have, the best first. For pt-BR: `title_pt-br`, `title_pt_br` and `title_pt`. */
export const translatedNames = (field: string, tag: string): string[] =>
  [tag, tag.replaceAll('-', '_'), tag.replace(/-.*/, '')].map((ending) => `${field}_${ending.toLowerCase()}`);

/**
 * The language of an entry's own texts. If the entry names none, a title with a translation is taken to be in the site's
 * first language, unless it is translated into that language.
 */
function originalLanguageOf(entry: ShownEntry, firstLanguage: string): string {
  const isTranslatedFromFirst =
    translationsOf('title', entry.fields).length > 0 &&
    !translatedNames('title', firstLanguage).some((name) => entry.fields.has(name));
  return languageOfTitle(entry.text('title'), entry.raw('language')) || (isTranslatedFromFirst ? firstLanguage : '');
}

/** Returns a function that translates an entry into the language `tag`. For English, `title_en` replaces `title`. */
export function translatorInto(tag: string, firstLanguage: string): (entry: ShownEntry) => ShownEntry {
  const choices = TRANSLATABLE_FIELDS.flatMap((field) =>
    translatedNames(field, tag).map((name) => [field, name] as const),
  ).reverse();
  return (entry) => {
    const translations = new Map(
      choices.flatMap(([field, name]) => {
        const translation = entry.fields.get(name);
        return translation ? [[field, translation] as const] : [];
      }),
    );
    const language = originalLanguageOf(entry, firstLanguage);
    if (!translations.size && !(language && translationsOf('title', entry.fields).length)) return entry;
    if (translations.has('title') && !entry.title.length) {
      const message = `${quote(entry.key)} has a translated title but no "title", which Google Scholar and the citation files need`;
      entry.reader.report(warning('missing-field', placeOf(entry.entry), message, 'add the title as it was published'));
    }
    const fields = new Map(entry.fields);
    // A translated title is the whole title, unless the subtitle has a translation too.
    if (translations.has('title')) fields.delete('subtitle');
    // The translation is renamed from `title_en` to `title`, so that problems in its TeX are reported like those of a
    // title.
    for (const [name, translation] of translations) fields.set(name, { ...translation, name });
    const copy = entry.with({ fields });
    const title = withSubtitle(copy, 'title', 'subtitle');
    const hasOtherVenue = !entry.preprintServer && VENUE_FIELDS.some((field) => translations.has(field));
    return copy.with({
      title,
      heading: headingOf(copy, title, entry.key),
      venue: hasOtherVenue ? venueOf(copy, entry.kind, entry.kindField) : entry.venue,
      translation: { original: entry, language, fields: new Set(translations.keys()) },
    });
  };
}
