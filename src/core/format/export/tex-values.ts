import { memoizeWeakly } from '../../base/lazy.js';
import type { Name, NameList } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { textToTex, toTex } from '../../text/to-tex.js';

export const fieldTex = (publication: Publication, name: string): string => toTex(publication.rich(name));

export const pagesTex = ({ pages }: Publication): string => pages.split('–').map(textToTex).join('--');

/** A key that is valid in LaTeX. It is made from the id, so entries with the same key get different keys. */
export const texKey = ({ id }: Publication): string => id.replace(/[\s,{}\\%#~"]/g, '_');

/** Braces keep BibTeX from splitting at a comma or an "and" inside a name. */
const protectedTex = (text: string): string => (/,| and /i.test(text) ? `{${textToTex(text)}}` : textToTex(text));

/** "von Last, Jr, First" for BibTeX, or "von Last, First, Jr" for amsrefs. */
export function nameTex(name: Name, suffixPlace: 'second' | 'last' = 'second'): string {
  if (name.isOrganisation) return `{${textToTex(name.family)}}`;
  // Without braces, BibTeX would read "García de" in "García de Paz" as a particle.
  const last = /(?:^| )\p{Ll}\S* /u.test(name.family) ? `{${textToTex(name.family)}}` : protectedTex(name.family);
  const family = name.particle ? `${textToTex(name.particle)} ${last}` : last;
  if (!name.suffix)
    return name.given ? `${family}, ${protectedTex(name.given)}` : name.family.includes(' ') ? `${family}, {}` : family;
  const rest = [protectedTex(name.suffix), protectedTex(name.given) || '{}'];
  return [family, ...(suffixPlace === 'last' ? rest.reverse() : rest)].join(', ');
}

const bibtexName = memoizeWeakly((name: Name) => nameTex(name));

export const namesTex = ({ names, hasOthers }: NameList): string =>
  names.map(bibtexName).join(' and ') + (hasOthers ? ' and others' : '');

/** Escapes # and %. Inside another command's argument, even \url cannot contain them unescaped. */
export const asArgument = (tex: string): string =>
  tex.replace(/\\.|[#%]/g, (token) => (token.length > 1 ? token : `\\${token}`));
