import { BibsiteError, error, warning } from '../../core/base/diagnostic.js';
import { memoize } from '../../core/base/lazy.js';
import type { Problems } from '../../core/base/problems.js';
import type { QueryContext } from '../../core/list/query.js';
import { reportTypos } from '../../core/list/typos/typos.js';
import type { Library } from '../../core/model/library.js';
import type { Publication } from '../../core/model/publication.js';
import { translatorInto } from '../../core/model/translation.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { optionOf } from '../../core/options/schema.js';
import type { Input } from '../../core/read/read.js';
import { Lab } from '../../core/tidy/lab.js';
import { People } from '../../core/tidy/people/people.js';
import { switchesOf, type Tidied, tidy } from '../../core/tidy/tidy.js';
import { hasWordsFor, Language } from '../../core/words/language.js';
import type { SourceLibrary } from '../services/combine/read-sources.js';
import { onlyCited } from './cited-in.js';
import { ConfigKeys } from './config-keys.js';
import { locatorOf } from './config-places.js';
import { keepingCorrectedVenues } from './corrected-venues.js';
import { libraryOf, loadInputs } from './inputs.js';
import { formerKeysIn } from './links/former-keys.js';
import { LinkResolver } from './links/link-resolver.js';
import { NameLinks } from './links/name-links.js';
import { SiteFolders } from './links/site-folders.js';
import { ListSources } from './list-sources.js';
import { type Listed, listedOf } from './listed.js';
import { Lists } from './lists.js';
import { publishedNamesIn } from './published-names.js';
import { StyleLoader } from './style-loader.js';
import { applyTopQuery } from './top-query.js';
import { unmatchedAliases } from './unmatched-aliases.js';
import type { Workspace } from './workspace.js';

/** A bibliography after reading and tidying, with the helpers that make its lists and links. */
export interface Catalog extends Listed, QueryContext {
  /** The user's options. If the owner was guessed, `me` is set to that name. */
  options: Options;
  library: SourceLibrary;
  /**
   * The entries that may be published. They are in the order of the sources, unless `citedIn` or `keys` gives an order.
   */
  publications: readonly Publication[];
  tidied: Tidied;
  language: Language;
  lab: Lab;
  links: LinkResolver;
  nameLinks: NameLinks;
  folders: SiteFolders;
  styles: StyleLoader;
  listSources: ListSources;
  lists: Lists;
  /**
   * The catalog in another language, given one item of `options.translations`. The sources are not read or tidied
   * again.
   */
  translated(translation: Options): Catalog;
}

/** Loads the sources and makes their catalog. `tidy` is the default for the option `tidy`. */
export const loadCatalog = async (workspace: Workspace, { tidy: byDefault = false } = {}): Promise<Catalog> =>
  catalogFrom(await loadInputs(workspace), workspace, byDefault);

/** Makes the catalog of inputs that are already loaded. */
export function catalogFrom(inputs: readonly Input[], workspace: Workspace, tidiesByDefault = false): Catalog {
  const { options, home, configFile, disk, cache, version, thisMonth, sources, report } = workspace;
  const locate = locatorOf(workspace);
  const published = workspace.lastSite?.works;
  const firstLanguage = languageOf(options, workspace);
  const read = (from: readonly Input[]): SourceLibrary => libraryOf(from, report, options, { locate, published });
  const citedIn = (file: string, candidates: readonly Publication[], within: Library): Publication[] =>
    onlyCited(candidates, disk.path(file), within, disk, report);

  const library = read(inputs);
  const visible = library.visible();
  const isOn = switchesOf(options, tidiesByDefault);
  const publishedNames = publishedNamesIn(workspace.lastSite);
  const people = new People(visible, options.aliases, {
    named: options.members?.map(({ name }) => name),
    isTidied: isOn('people'),
    publishedNames,
  });
  const folders = new SiteFolders(disk, library.files, { home, configFile, files: asList(optionOf(options, 'files')) });
  const formerKeysOf = formerKeysIn(workspace.lastSite, library);
  const nameLinks = new NameLinks({ disk, homes: folders.homes, homepages: library.homepages, options, report });
  const guessesOwner = isOn('owner');
  // The name on an ORCID record is not a guess, so a stand-alone site uses it even if tidying is off.
  const knownOwner = tidiesByDefault || guessesOwner ? library.recordOwner : undefined;

  const { chosen, ownerOfAll } = applyTopQuery(visible, { options, people, thisMonth, knownOwner, guessesOwner });
  const configKeys = new ConfigKeys(workspace);
  const cited = options.citedIn ? citedIn(options.citedIn, chosen, library) : chosen;
  const publications = configKeys.chosen(options.keys, cited, library);
  const listSources = new ListSources({ library, publications }, sources, read);
  const untranslated = keepingCorrectedVenues(configKeys.updated(options, library), library, (tidyOptions) =>
    tidy(publications, { options: tidyOptions, isOn, knownOwner, ownerOfAll, library, people, publishedNames, report }),
  );
  reportTypos(options, library.publications, people, report, untranslated.owner);
  library.corrections.problems(library.lacksHiddenWorks).forEach(report);
  unmatchedAliases(options, library.publications, people, locate).forEach(report);

  const catalogIn = (language: Language, own: Options): Catalog => {
    const withOwner = untranslated.owner ? { ...own, me: untranslated.owner } : own;
    const tidied = withTranslations(untranslated, own);
    const styles = new StyleLoader({ disk, cache, version, language, options: own });
    const lists = new Lists({
      listSources,
      options: withOwner,
      people,
      tidied,
      language,
      styles,
      citedIn,
      configKeys,
      thisMonth,
    });
    return {
      options: withOwner,
      library,
      publications,
      ...listedOf(publications, tidied, lists, options.lists),
      tidied,
      language,
      people,
      lab: new Lab(own.members ?? [], people, tidied.isPending),
      links: new LinkResolver({ disk, folders, language, options: own, report, formerKeysOf }),
      nameLinks,
      folders,
      styles,
      listSources,
      lists,
      thisMonth,
      translated(translation) {
        const merged = { ...options, ...translation };
        return catalogIn(languageOf(merged, workspace), merged);
      },
    };
  };
  return catalogIn(firstLanguage, options);
}

/** Warns if bibsite has no words in the language, and the user has given none either. */
function languageOf(options: Options, workspace: Workspace): Language {
  const { languages, words } = options;
  const language = new Language(optionOf(options, 'language'), words);
  if (!hasWordsFor(language.tag) && !(languages ? Object.keys(words ?? {}).length : words)) {
    const message = `bibsite has no words in the language "${language.tag}", so headings and labels are in English`;
    const place = locatorOf(workspace)([languages ? 'languages' : 'language']);
    workspace.report(warning('no-words', place, message, 'translate them with the option "words"'));
  }
  return language;
}

/** With `languages`, pages and documents show an entry's translations, such as `title_en`. */
function withTranslations(tidied: Tidied, { language, languages }: Options): Tidied {
  const [first] = asList(languages);
  if (!first || !language) return tidied;
  const translate = memoize(translatorInto(language, first));
  return {
    ...tidied,
    shown: (work) => translate(tidied.shown(work)),
    inList: (work) => translate(tidied.inList(work)),
  };
}

/** Throws if the sources have no entries, so that a source that was emptied by accident cannot empty a site. */
export function requireEntries(
  { library, publications }: Pick<Catalog, 'library' | 'publications'>,
  problems: Problems,
): void {
  if (library.publications.length && !publications.length) {
    problems.report(warning('empty-list', {}, 'every entry is hidden or does not match the query', 'check the query'));
  }
  problems.stopAtError();
  if (library.publications.length) return;
  const file = library.files[0]?.source.name;
  throw new BibsiteError(error('no-entries', { file }, 'this bibliography has no entries', 'add one'));
}
