import { memoizeWeakly } from '../../base/lazy.js';
import { fullName, type Name, type NameList, withEvenInitials } from '../../model/names/name.js';
import type { ShownEntry } from '../../model/publication.js';
import { filled, part, type Rich, textRich } from '../../text/rich.js';
import type { Word } from '../../words/en.js';
import type { Language } from '../../words/language.js';
import { nameParts } from './style.js';

export const spelled = memoizeWeakly((name: Name): string => {
  const text = fullName(withEvenInitials(name));
  return name.native ? `${text} (${name.native})` : text;
});

/** "Ines Ashgrove (ed.)". */
function namesInRole(publication: ShownEntry, list: NameList, role: Word, language: Language): Rich {
  const { length } = list.names;
  return length ? filled(language.form(role, length > 1), nameParts(publication, list, spelled, language.words)) : [];
}

/** Everyone whose work it is. */
export function creatorsLine(publication: ShownEntry, language: Language): Rich {
  const { authors, editors, creators, collaboration } = publication;
  const role = creators === editors ? 'editedBy' : 'translatedBy';
  if (creators !== authors) return part('authors', namesInRole(publication, creators, role, language));
  const names = nameParts(publication, authors, spelled, language.words);
  const isNamed =
    !collaboration ||
    authors.names.some((name) => name.isOrganisation && name.family.includes(publication.text('collaboration')));
  return part('authors', isNamed ? names : [...names, ' (', ...part('collaboration', [collaboration]), ')']);
}

/** `creatorsLine`, with the name of a collaboration in place of its long author list. */
export const listedCreators = (publication: ShownEntry, language: Language): Rich =>
  publication.groupName
    ? part('authors', part('collaboration', [publication.groupName]))
    : creatorsLine(publication, language);

const editorsTranslate = (publication: ShownEntry): boolean =>
  publication.fields.has('translator') && publication.raw('translator') === publication.raw('editor');

/** The editors of a chapter's book, or those of an author's text. */
export function editorsPart(publication: ShownEntry, language: Language): Rich {
  const { kind, creators, editors } = publication;
  const isChapter = kind === 'chapter';
  if (!isChapter && (creators === editors || publication.raw('editor') === publication.raw('author'))) return [];
  const role = !isChapter && editorsTranslate(publication) ? 'editedAndTranslatedBy' : 'editedBy';
  return part('editors', namesInRole(publication, editors, role, language));
}

export function translatorsPart(publication: ShownEntry, language: Language): Rich {
  const { translators, creators, editors, kind } = publication;
  if (!translators.names.length) return [];
  const isSaid = creators === translators || (kind === 'book' && creators !== editors && editorsTranslate(publication));
  return isSaid ? [] : part('translators', namesInRole(publication, translators, 'translatedBy', language));
}

/** The author of the book that holds a chapter, if that is someone else. */
export function bookAuthorsPart(publication: ShownEntry): Rich {
  if (publication.raw('bookauthor') === publication.raw('author')) return [];
  return part('bookauthor', textRich(publication.names('bookauthor').names.map(spelled).join(', ')));
}
