import type { Options } from '../../core/options/schema.js';
import type { Language } from '../../core/words/language.js';
import type { MarkdownFile, MarkdownPage } from '../load/markdown-pages.js';

// A text without a translation is marked with `lang`, so that screen readers and hyphenation use the right language.

/** The language of a Markdown page or news item, if it differs from the language of the surrounding page. */
export const otherLanguageOf = ({ language }: MarkdownFile, { tag }: Language): string | undefined =>
  language === tag ? undefined : language;

/** Makes a function that returns the language of a text from the config, if that text has no translation. */
export const untranslatedIn =
  ({ untranslated = {} }: Pick<Options, 'untranslated'>) =>
  (text: string): string | undefined =>
    Object.hasOwn(untranslated, text) ? untranslated[text] : undefined;

/** The titles and menu titles of the pages that have no translation, each with the language that it is written in. */
export const untranslatedTitles = (pages: readonly MarkdownPage[], shownIn: Language): Record<string, string> =>
  Object.fromEntries(
    pages.flatMap((page) => {
      const language = otherLanguageOf(page, shownIn);
      return language ? [page.title, page.data.menuTitle ?? page.title].map((title) => [title, language]) : [];
    }),
  );

export const inLanguage = (markup: string, language: string | undefined): string =>
  language && markup ? `<div lang="${language}">${markup}</div>` : markup;
