import { groupBy } from '../../../core/base/collections.js';
import { type Diagnostic, note, quote } from '../../../core/base/diagnostic.js';
import { baseName } from '../../../core/base/paths.js';
import type { Publication } from '../../../core/model/publication.js';
import { asList } from '../../../core/options/parse.js';
import { optionOf } from '../../../core/options/schema.js';
import { foldWords } from '../../../core/text/fold.js';
import { STOP_WORDS } from '../../../core/vocabulary/stop-words.js';
import type { Disk } from '../../host.js';
import type { Catalog } from '../catalog.js';
import { fileStemOf } from '../links/link-resolver.js';

/** "Voss2020_LichenSurvey" gives voss, 2020, lichen and survey. */
const wordsOf = (text: string): string[] =>
  (foldWords(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).match(/\p{L}{3,}|\d+/gu) ?? []).filter(
    (word) => !STOP_WORDS.has(word),
  );

function wordsAbout(work: Publication): Set<string> {
  const facts = [work.key, work.creators.names[0]?.family, work.date?.year, work.text('title'), work.doi, work.arxiv];
  return new Set(wordsOf(facts.join(' ')));
}

/**
 * The entry that a file probably belongs to. It must have more than half of the words in the file's name, at least two,
 * and more than any other entry.
 */
function likelyEntry(name: string, byWord: ReadonlyMap<string, Publication[]>): Publication | undefined {
  const words = [...new Set(wordsOf(name))];
  const wordsByWork = groupBy(words, (word) => byWord.get(word) ?? []);
  const [best, second] = [...wordsByWork].sort(([, a], [, b]) => b.length - a.length);
  const least = Math.max(1, words.length / 2, second?.[1].length ?? 0);
  return best && best[1].length > least ? best[0] : undefined;
}

/**
 * Returns a note for each PDF in the files folder that no entry, option or page mentions. `pages` holds the HTML of the
 * pages.
 */
export function unusedPdfs(
  { library, publications, links, options }: Pick<Catalog, 'library' | 'publications' | 'links' | 'options'>,
  pages: Iterable<string>,
  disk: Disk,
): Diagnostic[] {
  const linked = new Set(publications.flatMap((work) => links.linksOf(work).map(({ file }) => file?.path)));
  const stems = new Set(library.publications.map(({ key }) => fileStemOf(key)));
  const texts = [JSON.stringify(options), ...pages, ...library.files.map(({ source }) => source.text)];
  const isNamed = (name: string): boolean =>
    stems.has(name.replace(/(?:\.[a-z]+)?\.pdf$/i, '')) ||
    texts.some((text) => text.includes(name) || text.includes(encodeURI(name)));
  const unused = asList(optionOf(options, 'files'))
    .map((folder) => disk.path(folder))
    .flatMap((folder) => disk.list('names', folder).map((name) => disk.path(folder, name)))
    .filter((path) => /\.pdf$/i.test(path) && !linked.has(disk.realPath(path)) && !isNamed(baseName(path)));
  const byWord = groupBy(unused.length ? publications : [], (work) => [...wordsAbout(work)]);
  return unused.map((path) => {
    const work = likelyEntry(baseName(path).slice(0, -'.pdf'.length), byWord);
    const fix = work
      ? `if it belongs to ${quote(work.text('title'))}, rename it to ${fileStemOf(work.key)}.pdf`
      : "name it after its entry's key, as KEY.pdf";
    return note('unused-pdf', { file: disk.displayPath(path) }, 'no entry uses this file, so it is not published', fix);
  });
}
