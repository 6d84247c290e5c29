import { fullName, type Name, type NameList } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { part, type Rich, textRich } from '../../text/rich.js';
import type { Word } from '../../words/en.js';
import type { Language } from '../../words/language.js';
import { nameParts } from './style.js';

export const spelled = (name: Name): string => (name.native ? `${fullName(name)} (${name.native})` : fullName(name));

/** "Ines Ashgrove (ed.)". */
export function namesInRole(publication: Publication, list: NameList, role: Word, language: Language): Rich {
  if (!list.names.length) return [];
  const [before, after] = language.form(role, list.names.length > 1).split('{names}');
  return [...textRich(before), ...nameParts(publication, list, spelled, language.words), ...textRich(after)];
}

/** Everyone whose work it is. */
export function creatorsLine(publication: Publication, language: Language): Rich {
  const { authors, editors, creators, collaboration } = publication;
  if (creators !== authors)
    return part(
      'authors',
      namesInRole(publication, creators, creators === editors ? 'editedBy' : 'translatedBy', language),
    );
  const names = nameParts(publication, authors, spelled, language.words);
  const isNamed =
    !collaboration ||
    authors.names.some((name) => name.isOrganisation && name.family.includes(publication.text('collaboration')));
  return part('authors', isNamed ? names : [...names, ' (', ...part('collaboration', [collaboration]), ')']);
}

/** The same, but a crowd that has a name goes by it. */
export const listedCreators = (publication: Publication, language: Language): Rich =>
  publication.crowdName
    ? part('authors', part('collaboration', [publication.crowdName]))
    : creatorsLine(publication, language);
