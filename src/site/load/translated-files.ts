import { groupBy } from '../../core/base/collections.js';
import { type Report, warning } from '../../core/base/diagnostic.js';
import { baseName } from '../../core/base/paths.js';
import { hasWordsFor } from '../../core/words/language.js';
import type { MarkdownFile, MarkdownFolder } from './markdown-file.js';

/** Splits `talks.en.md` into `talks` and `en`, and `talks.md` into `talks` alone. */
const NAME_PARTS = /^(.*?)(?:\.([a-z]{2,3}(?:-\w+)*))?\.\w+$/i;

/** Returns "en" for `talks.en.md`, if English is one of the languages. */
export const languageInName = (name: string, languages: readonly string[]): string | undefined =>
  languages.find((tag) => tag.toLowerCase() === NAME_PARTS.exec(name)?.[2]?.toLowerCase());

/** A translation inherits the settings of its original, such as `date` and `menuOrder`, but not these texts. */
const WITHOUT_TEXTS = { title: undefined, menuTitle: undefined, description: undefined, heading: undefined };

/**
 * Gives each file its `language`, and gives `talks.en.md` the name of the file that it translates, `talks.md`. On a site
 * without `languages`, `talks.en.md` is a page of its own.
 */
export function withLanguages(folder: MarkdownFolder, languages: readonly string[], report: Report): MarkdownFolder {
  const [first] = languages;
  if (!first) return folder;
  const all = [...folder.documents, ...folder.drafts].map((file) => {
    const [, stem = '', ending = ''] = NAME_PARTS.exec(file.name) ?? [];
    const tag = languageInName(file.name, languages);
    return { file, tag, ending, stem: tag ? stem : file.name.replace(/\.\w+$/, '') };
  });
  const versionsOf = groupBy(all, ({ stem }) => [stem]);
  const found: MarkdownFolder = { ...folder, documents: [], drafts: [] };
  for (const { file, tag, ending, stem } of all) {
    const versions = versionsOf.get(stem) ?? [];
    const inFirst = versions.find((version) => version.tag === first)?.file;
    const original = versions.find((version) => !version.tag)?.file ?? inFirst ?? file;
    if (!tag && hasWordsFor(ending.toLowerCase())) {
      const message = `"${ending}" is not one of the site's languages, so ${baseName(file.name)} is not used as a translation`;
      report(warning('unlisted-language', { file: file.file }, message, 'add it to "languages", or rename the file'));
    }
    // The translation of a draft is a draft too.
    const isDraft = folder.drafts.includes(file) || folder.drafts.includes(original);
    found[isDraft ? 'drafts' : 'documents'].push({
      ...file,
      name: `${stem}${/\.\w+$/.exec(original.name)?.[0]}`,
      nameWithLanguage: file.name,
      data: { ...original.data, ...WITHOUT_TEXTS, ...file.data },
      // If a German site has `talks.de.md`, the language of `talks.md` is unknown.
      language: tag ?? (inFirst ? undefined : first),
    });
  }
  return found;
}

/**
 * Chooses one version of each page or news item: the one in the wanted language, or else the original. A page that
 * exists only in some other language is left out.
 */
export function inLanguage<File extends MarkdownFile>(files: readonly File[], wanted?: string, first?: string): File[] {
  const chosen = [...groupBy(files, ({ name }) => [name]).values()].map((versions) =>
    [wanted, undefined, first].map((tag) => versions.find(({ language }) => language === tag)).find(Boolean),
  );
  return chosen.filter((file) => file !== undefined);
}
