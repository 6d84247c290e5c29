import { posix } from 'node:path';
import { familyWithParticle, fullName, type Name } from '../model/names/name.js';
import type { Input } from '../read/read.js';
import type { People, Person } from '../tidy/people/people.js';
import type { JekyllSite } from './jekyll/jekyll-site.js';
import { listTags } from './jekyll/list-tags.js';
import { textOf, textsOf } from './jekyll/loose-yaml.js';
import type { MovedFiles } from './moved-files.js';

const BIB_FILE = /\.bib(?:tex)?$/i;
const BACKUP = /[\s_.-](?:bak|backup|old|orig|copy)\b[^/]*$|\/(?:bak|backup|old)[/_.-]/i;

/** Brings every .bib file into `bib/`, apart from backups that the site did not use. */
export function bringBibliographies(site: JekyllSite, movedFiles: MovedFiles): Input[] {
  const source = textOf(site.scholar.source) || '_bibliography';
  const main = textOf(site.scholar.bibliography) || 'references';
  const names = [main, ...site.pages.flatMap(({ body }) => listTags(body).flatMap(({ files }) => files))];
  const used = names.flatMap((name) => site.find(name, [source]) ?? site.find(`${name}.bib`, [source]) ?? []);
  // assets/bibliography holds the references of al-folio's blog posts.
  const within = (folder: string): string[] =>
    site.below(folder).filter((route) => BIB_FILE.test(route) && (folder || !route.includes('assets/bibliography/')));
  const others = [within(source), within('')].find(({ length }) => length) ?? [];
  return [...new Set([...used, ...others])].flatMap((route) => {
    if (!used.includes(route) && BACKUP.test(route)) {
      movedFiles.leave(`${route}, which looks like a backup`);
      return [];
    }
    const content = site.folder.read(route);
    if (!content.includes('@')) return [];
    const plain = `bib/${posix.basename(route).replace(BIB_FILE, '')}.bib`;
    const name = movedFiles.copy(route, movedFiles.files.has(plain) ? `bib/${route}` : plain);
    return { name, content };
  });
}

/** The names to highlight: the owner's, and those that al-folio's settings pick out. Each must be an author's. */
export function ownNames({ scholar }: JekyllSite, owner: string, people: People): string[] {
  const [families, givens] = [textsOf(scholar.last_name), textsOf(scholar.first_name)];
  const isPicked = (name: Name): boolean =>
    (families.includes(name.family) || families.includes(familyWithParticle(name))) && givens.includes(name.given);
  const isOwner = people.matcher(owner ? [owner] : []);
  const owners = people.all().filter(({ spellings }) => spellings.some(isOwner));
  // al-folio's sample names Einstein, and forks that have their own name often leave that in.
  const isOther = (person: Person): boolean =>
    !owners.includes(person) && !(owners.length && person.id === 'albert einstein');
  const picked = people.all().filter((person) => isOther(person) && person.spellings.some(isPicked));
  const typed = (name: Name): string =>
    name.family.includes(' ') ? `${familyWithParticle(name)}, ${name.given}` : fullName({ ...name, suffix: '' });
  return [...(owners.length ? [owner] : []), ...picked.map(({ name }) => typed(name))];
}
