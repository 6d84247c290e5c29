import { familyWithParticle } from '../../core/model/names/name.js';
import { toYaml } from '../../core/options/yaml-file.js';
import { foldWords } from '../../core/text/fold.js';
import { safeUrl } from '../../core/text/url.js';
import { nameFromText } from '../../core/tidy/people/aliases.js';
import type { People } from '../../core/tidy/people/people.js';
import type { JekyllSite } from './jekyll/jekyll-site.js';
import { mappingOf, textOf, textsOf } from './jekyll/loose-yaml.js';
import type { MovedFiles } from './moved-files.js';

/** Writes the tables of co-authors and venues to `_data/`, where a build finds them, in al-folio's current format. */
export function migrateNameTables(site: JekyllSite, people: People, movedFiles: MovedFiles): void {
  const rowsOf = (name: string): [string, unknown][] => Object.entries(mappingOf(site.data(name)));
  const coauthors = new Map<string, { firstname: string[]; url: string }[]>();
  for (const [key, rows] of rowsOf('coauthors')) {
    for (const row of [rows].flat().map(mappingOf)) {
      const [family, firstname] = row.firstname ? [key, textsOf(row.firstname)] : wholeName(key, people);
      const url = textOf(row.url);
      if (safeUrl(url) && firstname.length)
        coauthors.set(family, [...(coauthors.get(family) ?? []), { firstname, url }]);
    }
  }
  const venues = new Map(
    rowsOf('venues').map(([name, row]) => {
      const { url, color } = mappingOf(row);
      return [name, { url: safeUrl(textOf(url)), color: textOf(color) || undefined }];
    }),
  );
  for (const [name, rows] of Object.entries({ coauthors, venues })) {
    if (rows.size) movedFiles.files.set(`_data/${name}.yml`, toYaml(rows));
  }
}

/** In early al-folio, a row has no `firstname`. The row's key is then a full name, or the family name of one author. */
function wholeName(key: string, people: People): [family: string, givens: string[]] {
  const [only, second] = people.all().filter(({ name }) => foldWords(name.family) === foldWords(key));
  const name = only && !second ? only.name : nameFromText(key);
  return [familyWithParticle(name), name.given ? [name.given] : []];
}
