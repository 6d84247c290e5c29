import { groupBy } from '../../base/collections.js';
import type { Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { nameFromText } from './aliases.js';
import type { Cluster } from './cluster.js';

/** A field that repeats the authors in another language, such as `author_en`. */
const TRANSLATED_AUTHORS = /^author[_-](?!an)[a-z]{2}$/;
/**
 * A name in a script that is not listed counts as Chinese or Japanese. Those names mix several scripts, so they are
 * treated as one group.
 */
const SCRIPTS = ['Latin', 'Cyrillic', 'Greek', 'Arabic', 'Hebrew', 'Hangul'].map((name) =>
  RegExp(`\\p{sc=${name}}`, 'u'),
);

const scriptOf = ({ family }: Name): number => SCRIPTS.findIndex((script) => script.test(family));

/** Each name's spelling in another script, where an entry gives both. */
export function translationsIn(publications: readonly Publication[]): Map<Name, Name> {
  const translations = new Map<Name, Name>();
  for (const work of publications.filter(({ hasLongAuthorList }) => !hasLongAuthorList)) {
    const field = [...work.fields.keys()].find((name) => TRANSLATED_AUTHORS.test(name));
    const again = field ? work.names(field).names : [];
    work.authors.names.forEach((name, at, { length }) => {
      const other = name.native ? nameFromText(name.native) : again.length === length && again[at];
      if (other && scriptOf(other) !== scriptOf(name)) translations.set(name, other);
    });
  }
  return translations;
}

/**
 * For each script, the one person who is on nearly all works in that script, if there is one. The person with most
 * works is first.
 */
export function scriptLeaders(clusters: readonly Cluster[]): Cluster[] {
  const byScript = groupBy(clusters, ({ name }) => (name.isOrganisation ? [] : [scriptOf(name)]));
  const leaders = [...(byScript.size > 1 ? byScript.values() : [])].flatMap((people) => {
    const [leader, next] = people.sort(byWorks);
    // A translated work does not count, since the site's owner is probably its translator and not its author.
    const count = leader?.works.filter(({ translators }) => !translators.names.length).length ?? 0;
    const isOnNearlyAll = count >= new Set(people.flatMap(({ works }) => works)).size * 0.75;
    return leader && isOnNearlyAll && count >= 3 && count > (next?.works.length ?? 0) ? leader : [];
  });
  return leaders.sort(byWorks);
}

const byWorks = (a: Cluster, b: Cluster): number => b.works.length - a.works.length;
