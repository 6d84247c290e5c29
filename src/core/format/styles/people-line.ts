import { memoizeWeakly } from '../../base/lazy.js';
import { fullName, type Name, type NameList, withEvenInitials } from '../../model/names/name.js';
import type { ShownEntry } from '../../model/publication.js';
import { filled, part, type Rich, textRich } from '../../text/rich.js';
import type { Word } from '../../words/en.js';
import type { Language } from '../../words/language.js';
import { nameParts } from './style.js';

/** A name as our own styles print it: "J. Q. Doe", followed by the name in its native script if the entry gives one. */
export const spelled = memoizeWeakly((name: Name): string => {
  const text = fullName(withEvenInitials(name));
  return name.native ? `${text} (${name.native})` : text;
});

/** Names with their role: "Ines Ashgrove (ed.)". */
function namesInRole(publication: ShownEntry, list: NameList, role: Word, language: Language): Rich {
  const { length } = list.names;
  return length ? filled(language.form(role, length > 1), nameParts(publication, list, spelled, language.words)) : [];
}

/** The authors and their collaboration. A volume without authors has its editors or translators instead. */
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

/** Like `creatorsLine`, but the name of a collaboration replaces its long author list. */
export const listedCreators = (publication: ShownEntry, language: Language): Rich =>
  publication.groupName
    ? part('authors', part('collaboration', [publication.groupName]))
    : creatorsLine(publication, language);

const editorsAreTranslators = (publication: ShownEntry): boolean =>
  publication.fields.has('translator') && publication.raw('translator') === publication.raw('editor');

/** The editors of the book that contains a chapter, or the editors of a work that also has authors. */
export function editorsPart(publication: ShownEntry, language: Language): Rich {
  const { kind, creators, editors } = publication;
  const isChapter = kind === 'chapter';
  if (!isChapter && (creators === editors || publication.raw('editor') === publication.raw('author'))) return [];
  const role = !isChapter && editorsAreTranslators(publication) ? 'editedAndTranslatedBy' : 'editedBy';
  return part('editors', namesInRole(publication, editors, role, language));
}

export function translatorsPart(publication: ShownEntry, language: Language): Rich {
  const { translators, creators, editors, kind } = publication;
  if (!translators.names.length) return [];
  const isAlreadyNamed =
    creators === translators || (kind === 'book' && creators !== editors && editorsAreTranslators(publication));
  return isAlreadyNamed ? [] : part('translators', namesInRole(publication, translators, 'translatedBy', language));
}

/** The authors of the book that contains a chapter, unless they are the chapter's authors. */
export function bookAuthorsPart(publication: ShownEntry): Rich {
  if (publication.raw('bookauthor') === publication.raw('author')) return [];
  return part('bookauthor', textRich(publication.names('bookauthor').names.map(spelled).join(', ')));
}
