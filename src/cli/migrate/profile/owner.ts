import { familyWithParticle, fullName, type Name } from '../../../core/model/names/name.js';
import { asList } from '../../../core/options/parse.js';
import type { Options } from '../../../core/options/schema.js';
import { foldWords } from '../../../core/text/fold.js';
import { nameFromText } from '../../../core/tidy/people/aliases.js';
import type { People } from '../../../core/tidy/people/people.js';
import type { JekyllSite } from '../jekyll/jekyll-site.js';
import { textOf, textsOf } from '../jekyll/loose-yaml.js';
import { plainText } from '../jekyll/plain-text.js';
import { unlessSampleText } from '../sample-text.js';

const LAB = /\b(?:labs?|laborator\w+|group|gruppe|team|équipe|cent(?:er|re)|institute?|project)\b/i;

/**
 * Returns the site's title, and the name at the top of its front page. A lab gets only a title, although the old config
 * usually names the head of the lab.
 */
export function siteTitle(
  { config }: JekyllSite,
  name: string,
  { me }: Pick<Options, 'me'>,
): { title?: string; name?: string } {
  const title = unlessSampleText(plainText(textOf(config.title))) || name;
  if (LAB.test(title)) return { title };
  return title === name && asList(me).includes(name) ? { name } : { title, name };
}

/**
 * Writes a name for the config. A family name of several words goes first, as in "Silt Marsh, Ann", to stay
 * unambiguous.
 */
const nameText = (name: Name): string =>
  name.family.includes(' ') ? `${familyWithParticle(name)}, ${name.given}` : fullName({ ...name, suffix: '' });

/**
 * Returns the authors to highlight: the owner, and the authors that match `scholar.last_name` and `scholar.first_name`.
 * On one person's site, another family name with the owner's given name is the owner's too, and becomes an alias.
 */
export function ownNames({ scholar }: JekyllSite, owner: string, people: People): Pick<Options, 'me' | 'aliases'> {
  const isOwner = people.matcher(owner ? [owner] : []);
  const owners = people.all().filter(({ spellings }) => spellings.some(isOwner));
  const ownName = nameFromText(owner);
  const ownGiven = ownName.given;
  // al-folio's sample config has the family name Einstein, which many owners forget to remove.
  const families = textsOf(scholar.last_name).filter((family) => family !== 'Einstein' || !owners.length);
  const givens = [...textsOf(scholar.first_name), ...(owners.length ? [ownGiven] : [])].map(foldWords);
  const hasFamily = (name: Name, family: string): boolean =>
    [name.family, familyWithParticle(name)].map(foldWords).includes(foldWords(family));
  const isPicked = (name: Name): boolean =>
    families.some((family) => hasFamily(name, family)) && givens.includes(foldWords(name.given));
  // Use the spelling that matched, not the person's main name: "N. Quill" may have been merged with a Ned Quill.
  const picked = people.all().flatMap((person) => (!owners.includes(person) && person.spellings.find(isPicked)) || []);
  if (!owners.length) return { me: picked.length ? picked.map(nameText) : undefined };

  const hasOwnGiven = (name: Name): boolean => people.matcher([nameText({ ...name, given: ownGiven })])(name);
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
    .map((family) => nameText(nameFromText(`${family}, ${ownGiven}`)));
  return { me: [owner, ...others.map(nameText)], aliases: aliases.length ? { [owner]: aliases } : undefined };
}
