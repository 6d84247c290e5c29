import { familyWithParticle, fullName, type Name } from '../../../core/model/names/name.js';
import { asList } from '../../../core/options/parse.js';
import type { Options } from '../../../core/options/schema.js';
import { foldWords } from '../../../core/text/fold.js';
import { nameFromText } from '../../../core/tidy/people/aliases.js';
import type { People } from '../../../core/tidy/people/people.js';
import type { JekyllSite } from '../jekyll/jekyll-site.js';
import { textOf, textsOf } from '../jekyll/loose-yaml.js';
import { plainText } from '../jekyll/plain-text.js';
import { unlessPlaceholder } from '../placeholders.js';

const LAB = /\b(?:labs?|laborator\w+|group|gruppe|team|équipe|cent(?:er|re)|institute?|project)\b/i;

/** The site's title and the name at the top of its front page. A lab's title is both, though the config names its head. */
export function siteTitle(
  { config }: JekyllSite,
  name: string,
  { me }: Pick<Options, 'me'>,
): { title?: string; name?: string } {
  const title = unlessPlaceholder(plainText(textOf(config.title))) || name;
  if (LAB.test(title)) return { title };
  return title === name && asList(me).includes(name) ? { name } : { title, name };
}

const written = (name: Name): string =>
  name.family.includes(' ') ? `${familyWithParticle(name)}, ${name.given}` : fullName({ ...name, suffix: '' });

/**
 * The authors to highlight: the owner, and those that `scholar.last_name` and `scholar.first_name` pick out. On one
 * person's site, another family name with the same given name is that person's too, and becomes an alias.
 */
export function ownNames({ scholar }: JekyllSite, owner: string, people: People): Pick<Options, 'me' | 'aliases'> {
  const isOwner = people.matcher(owner ? [owner] : []);
  const owners = people.all().filter(({ spellings }) => spellings.some(isOwner));
  const ownName = nameFromText(owner);
  const ownGiven = ownName.given;
  // al-folio's sample names Einstein, and forks that have their own name often leave that in.
  const families = textsOf(scholar.last_name).filter((family) => family !== 'Einstein' || !owners.length);
  const givens = [...textsOf(scholar.first_name), ...(owners.length ? [ownGiven] : [])].map(foldWords);
  const hasFamily = (name: Name, family: string): boolean =>
    [name.family, familyWithParticle(name)].map(foldWords).includes(foldWords(family));
  const isPicked = (name: Name): boolean =>
    families.some((family) => hasFamily(name, family)) && givens.includes(foldWords(name.given));
  // The spelling that al-folio picked, since "N. Quill" may have been merged with a Ned Quill.
  const picked = people.all().flatMap((person) => (!owners.includes(person) && person.spellings.find(isPicked)) || []);
  if (!owners.length) return { me: picked.length ? picked.map(written) : undefined };

  const hasOwnGiven = (name: Name): boolean => people.matcher([written({ ...name, given: ownGiven })])(name);
  const others = picked.filter((name) => !hasOwnGiven(name));
  // Where several people are highlighted, a family name is the owner's only if a paper has it with the owner's given name.
  const isOwn = (family: string): boolean =>
    !others.length || picked.some((name) => hasOwnGiven(name) && hasFamily(name, family));
  // Some sites have `first_name` and `last_name` the wrong way round, or list both orders.
  const isGiven = (family: string): boolean =>
    foldWords(family)
      .split(' ')
      .every((word) => word.length < 2 || foldWords(ownGiven).split(' ').includes(word));
  const aliases = families
    .filter((family) => isOwn(family) && !isGiven(family) && family !== familyWithParticle(ownName))
    .map((family) => written(nameFromText(`${family}, ${ownGiven}`)));
  return { me: [owner, ...others.map(written)], aliases: aliases.length ? { [owner]: aliases } : undefined };
}
