import { bytesOf } from '../../../core/base/bytes.js';
import { quote } from '../../../core/base/diagnostic.js';
import type { Kind } from '../../../core/model/kinds.js';
import type { Publication } from '../../../core/model/publication.js';
import type { Options } from '../../../core/options/schema.js';
import { SOURCE_FOLDER } from '../../../core/options/schema.js';
import type { Question, Setting } from '../../../core/tidy/question.js';
import type { Change, Edit } from '../../../site/edits/edit.js';
import { refuseEdit, requireUnchanged } from '../../../site/edits/edit.js';
import { dropKeywords, joinNames, respellSides, splitName, useOneSpelling } from '../../../site/edits/name-edits.js';
import type { NameKind, NameRow } from '../../../site/edits/name-tables.js';
import { nameTable } from '../../../site/edits/name-tables.js';
import { withoutPrivateParts } from '../../../site/edits/private-parts.js';
import { removeLanguage } from '../../../site/edits/remove-language.js';
import { replaceSource } from '../../../site/edits/replace-source.js';
import { joiningSettings } from '../../../site/edits/settings.js';
import type { WrittenText } from '../../../site/edits/site-edits.js';
import {
  removeText,
  renamingKeywordInPages,
  setMemberField,
  setOption,
  storing,
  writeText,
} from '../../../site/edits/site-edits.js';
import { addWorks, pastedWorks, withSource } from '../../../site/edits/source-edits.js';
import { type EditedLanguage, withLinkIn, withTextIn } from '../../../site/edits/translation-edits.js';
import {
  attachPdf,
  changesFor,
  editField,
  hideFieldEverywhere,
  mergeWorks,
  setFlag,
  setKind,
} from '../../../site/edits/work-edits.js';
import { type Values, valueAt } from '../../../site/edits/yaml-text.js';
import type { Catalog } from '../../../site/load/catalog.js';
import { questionsOf } from '../../../site/load/questions.js';
import type { Site } from '../../../site/pages/site.js';
import type { Build } from './build.js';
import type { ChosenFile } from './dropped-site.js';
import { bytesOfChosen } from './dropped-site.js';
import { idOfQuestion } from './views/questions.js';

// Each action takes the current build and the arguments from a control of the interface, and returns an edit of the
// site's files.

const refuseBrokenSite = ({ failure }: Build): never =>
  refuseEdit(failure?.message ?? 'the site cannot be read', failure?.fix);

export const catalogOf = (build: Build): Catalog => build.catalog ?? refuseBrokenSite(build);

export const siteOf = (build: Build): Site => build.site ?? refuseBrokenSite(build);

export const optionsOf = (build: Build): Options => build.workspace?.options ?? catalogOf(build).options;

export const workOf = (build: Build, id: string): Publication =>
  catalogOf(build).library.publications.find((work) => work.id === id) ??
  refuseEdit('this work is no longer in your files');

const worksOf = (build: Build, ids: readonly string[]): Publication[] => ids.map((id) => workOf(build, id));

function rowsOf(build: Build, kind: NameKind, ids: readonly string[]): NameRow[] {
  const table = nameTable(catalogOf(build), kind);
  return ids.map(
    (id) =>
      table.find((row) => row.id === id) ?? refuseEdit('this name has changed in the meantime', 'choose it again'),
  );
}

const refuseAnswer = (): never => refuseEdit('this question is no longer asked');

const questionOf = (catalog: Catalog, id: string): Question =>
  questionsOf(catalog).find((one) => idOfQuestion(one) === id) ?? refuseAnswer();

const answerEdit = (catalog: Catalog, question: Question, answer: string, settings: readonly Setting[]): Edit => ({
  label: `Answered "${answer}" to: ${question.text}`,
  changes: settings.flatMap((setting) => changesFor(catalog, setting)),
});

/** The change that sets an option in one language, and keeps its texts in the other languages. */
const optionIn = (
  { values }: Build,
  option: string[],
  language: EditedLanguage | undefined,
  value: unknown,
): Change => ({
  option,
  value: language ? withTextIn(valueAt(values, option), language, value) : value,
});

/** The change that stores a chosen file in the site's folder for files. */
const storingChosen = async (build: Build, chosen: ChosenFile, kind: 'pdf' | 'picture') =>
  storing(build.files, optionsOf(build), chosen.path, await bytesOfChosen(chosen), kind);

/** The comparison of a source with a chosen export, and the edit that replaces the source. */
export const replacing = async (build: Build, file: string, chosen: ChosenFile) =>
  replaceSource(build.catalog, optionsOf(build), build.files, {
    file,
    name: chosen.path,
    content: await bytesOfChosen(chosen),
  });

export interface ConfigText {
  file: string;
  text: string;
  version: string;
}

export const ACTIONS = {
  /**
   * Applies a complete edit, such as one that the interface wrote, or the removal of a setting from `earlierSettings`.
   */
  apply: (_: Build, edit: Edit): Edit => edit,

  editField: (build: Build, id: string, name: string, text: string) =>
    editField(catalogOf(build), workOf(build, id), name, text),
  setFlag: (build: Build, ids: string[], flag: 'selected' | 'hidden', isOn: boolean) =>
    setFlag(catalogOf(build), worksOf(build, ids), flag, isOn),
  setKind: (build: Build, ids: string[], kind: Kind) => setKind(catalogOf(build), worksOf(build, ids), kind),
  mergeWorks: (build: Build, ids: string[], areOne: boolean) =>
    mergeWorks(catalogOf(build), worksOf(build, ids), areOne),
  hideField: (_: Build, name: string) => hideFieldEverywhere(name),
  leaveOutPrivateParts: (build: Build) => withoutPrivateParts(catalogOf(build), build.disk),
  attachPdf: async (build: Build, id: string, pdf: ChosenFile) =>
    attachPdf(catalogOf(build), workOf(build, id), await bytesOfChosen(pdf), build.files),

  joinNames(build: Build, kind: NameKind, ids: string[], to: string, keepsSpellings: boolean): Edit {
    const rows = rowsOf(build, kind, ids);
    const edit = joinNames(catalogOf(build), kind, rows, to, keepsSpellings);
    // A semicolon or comma splits the keyword, and then it is unclear which part a page should list.
    if (kind !== 'keywords' || /[;,]/.test(to)) return edit;
    const pages = renamingKeywordInPages(
      build.files,
      optionsOf(build),
      rows.map(({ name }) => name),
      to.trim(),
    );
    return { ...edit, changes: [...edit.changes, ...pages] };
  },
  useOneSpelling: (build: Build, kind: NameKind) => useOneSpelling(catalogOf(build), kind),
  splitName: (build: Build, kind: 'names' | 'venues', id: string, spelling: string) =>
    splitName(catalogOf(build), kind, rowsOf(build, kind, [id])[0] as NameRow, spelling),
  dropKeywords: (build: Build, ids: string[]) => dropKeywords(rowsOf(build, 'keywords', ids)),

  answer(build: Build, id: string, index: number): Edit {
    const catalog = catalogOf(build);
    const question = questionOf(catalog, id);
    const answer = question.answers[index] ?? refuseAnswer();
    return answerEdit(catalog, question, answer.label, answer.settings);
  },

  /** Joins the two people or venues of a question under a name that the owner chose or typed. */
  joinAs(build: Build, id: string, name: string, keepsSpellings: boolean): Edit {
    const catalog = catalogOf(build);
    const question = questionOf(catalog, id);
    return (
      (!keepsSpellings && respellSides(catalog, question, name)) ||
      answerEdit(catalog, question, name, joiningSettings(question, name))
    );
  },

  /** With `language`, only the text in that language changes. */
  setOption(build: Build, option: string[], label: string, value: unknown, language?: EditedLanguage): Edit {
    const edit = setOption([...option, ...(language?.tag ? [language.tag] : [])], label, value);
    return language ? { ...edit, changes: [optionIn(build, option, language, value || undefined)] } : edit;
  },
  /** Sets one link in an option such as `menu` to an address or a PDF. Without `target`, the link is removed. */
  async setLink(
    build: Build,
    option: string[],
    language: EditedLanguage,
    label: string,
    target?: string | ChosenFile,
  ): Promise<Edit> {
    const isFile = typeof target === 'object';
    const stored = isFile ? [await storingChosen(build, target, 'pdf')] : [];
    const links = withLinkIn(valueAt(build.values, option), language, label, isFile ? stored[0]?.file : target);
    return {
      label: setOption(option, label, isFile ? target.path : target).label,
      changes: [...stored, ...setOption(option, label, links).changes],
    };
  },
  setMember(build: Build, member: string, field: string, label: string, text: string, language?: EditedLanguage): Edit {
    const edit = setMemberField(member, field, label, text);
    if (!language?.tag) return edit;
    const typed = (build.values.members as Values[]).findLast(({ name }) => name === member)?.[field];
    const values = { [field]: withTextIn(typed, language, text.trim() || undefined) };
    return { ...edit, subject: `${edit.subject} ${language.tag}`, changes: [{ member, values }] };
  },
  removeLanguage: (build: Build, tag: string) => removeLanguage(build.files, build.values, optionsOf(build), tag),
  /** Stores a picture, and sets an option to its path. With `member`, sets that member's photo instead. */
  async setFile(
    build: Build,
    option: string[],
    label: string,
    chosen: ChosenFile,
    member?: string,
    language?: EditedLanguage,
  ): Promise<Edit> {
    const stored = await storingChosen(build, chosen, 'picture');
    return {
      label: `Set ${quote(label)} to ${quote(chosen.path)}`,
      changes: [
        stored,
        member ? { member, values: { photo: stored.file } } : optionIn(build, option, language, stored.file),
      ],
    };
  },
  editConfig(build: Build, { file, text, version }: ConfigText): Edit {
    requireUnchanged(build.files, file, version);
    return { label: `Edited ${file}`, changes: [{ file, content: bytesOf(text) }] };
  },
  writeText: (build: Build, text: WrittenText) => writeText(build.files, optionsOf(build), text),
  async setPageImage(build: Build, text: WrittenText, chosen: ChosenFile): Promise<Edit> {
    const stored = await storingChosen(build, chosen, 'picture');
    const edit = writeText(build.files, optionsOf(build), { ...text, image: stored.file });
    return { ...edit, changes: [stored, ...edit.changes] };
  },
  removeText: (build: Build, text: WrittenText) => removeText(build.files, optionsOf(build), text),

  async addWorks(build: Build, pasted: string): Promise<Edit> {
    const { catalog, values, flags, workspace = refuseBrokenSite(build) } = build;
    if (flags?.sources && withSource(flags, SOURCE_FOLDER).length)
      refuseEdit(
        'this preview reads only the files that were named after "bibsite serve"',
        'to add works, move your file into a folder called bib, and start "bibsite serve" without a file name',
      );
    return addWorks(catalog, values, await pastedWorks(pasted, workspace.sources.client));
  },
  replaceSource: async (build: Build, file: string, chosen: ChosenFile) => (await replacing(build, file, chosen)).edit,
};

export type ActionName = keyof typeof ACTIONS;
export type ActionArguments<Name extends ActionName> =
  Parameters<(typeof ACTIONS)[Name]> extends [Build, ...infer Rest] ? Rest : never;
