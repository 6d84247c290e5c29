import { table } from '../../core/base/collections.js';
import type { EntryFields } from '../../core/model/entry-fields.js';
import { isVerbatimField } from '../../core/model/fields.js';
import { ROLES } from '../../core/model/links/roles.js';
import type { Name } from '../../core/model/names/name.js';
import { capitalised } from '../../core/text/fold.js';
import type { Rich } from '../../core/text/rich.js';
import { escapeTex, toTex } from '../../core/text/to-tex.js';
import { safeUrl } from '../../core/text/url.js';
import { inJournalCase, isInCapitals } from '../../core/tidy/venues/letter-case.js';
import { NAME_FIELDS } from '../../core/vocabulary/names.js';
import { en } from '../../core/words/en.js';
import { nameOfLanguage } from './translation-edits.js';

// Converts between a field's TeX and the text in the editor's form. The form shows plain text whenever no markup is
// lost, so the owner rarely sees TeX.

/** The labels of the fields, in the order of the form. The labels of link fields follow them, and come from `ROLES`. */
const LABELS = table({
  title: 'Title',
  subtitle: 'Subtitle',
  author: 'Authors',
  editor: 'Editors',
  translator: 'Translators',
  date: 'Date',
  year: 'Year',
  month: 'Month',
  journal: 'Journal',
  booktitle: 'Book or proceedings',
  eventtitle: 'Event',
  school: 'University',
  institution: 'Institution',
  howpublished: 'Where it appeared',
  type: 'Description, such as "PhD thesis"',
  series: 'Series',
  volume: 'Volume',
  number: 'Issue or number',
  pages: 'Pages',
  edition: 'Edition',
  publisher: 'Publisher',
  organization: 'Organisation',
  address: 'Place',
  pubstate: 'Status, such as "in press"',
  note: 'Note',
  addendum: 'Added note',
  abstract: 'Abstract',
  keywords: 'Keywords',
  award: 'Award',
  abbr: 'Badge, such as a short name of the venue',
  language: 'Language',
  isbn: 'ISBN',
  issn: 'ISSN',
  doi: 'DOI',
  eprint: 'Preprint number',
  url: 'Web address',
});

const LINK_LABELS = ROLES.flatMap(({ name, word, fields, looseFields }): [string, string][] => {
  const [field] = (fields ?? looseFields)?.split(' ') ?? [];
  const label = name ?? (word && en[word].split('|')[0]);
  return field && label ? [[field, `Link: ${label}`]] : [];
});

export const FIELD_LABELS: ReadonlyMap<string, string> = new Map([...LABELS, ...LINK_LABELS]);

/** Splits the name of a translation such as `title_en` or `note_pt-br` into the field and the language. */
const TRANSLATION = /^(title|abstract|note)_([a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?)$/;

export function labelOfField(name: string): string {
  const [, field = name, tag] = TRANSLATION.exec(name) ?? [];
  const label = FIELD_LABELS.get(field) ?? name;
  return tag ? `${label} (${nameOfLanguage(tag)})` : label;
}

const hasMarkup = (rich: Rich): boolean =>
  rich.some((node) => typeof node !== 'string' && (node.kind !== 'nocase' || hasMarkup(node.children)));

export const isTitleField = (name: string): boolean => /title$|^title_/.test(name);

const TEX_CHARACTERS = /[\\{}$~^]/g;

/** Uses TeX only for markup: `{Silt} in {\"O}land at $5^\circ$` gives `Silt in Öland at $5^\circ$`. */
const plainestTex = (rich: Rich): string =>
  rich
    .map((node) => {
      if (typeof node === 'string') return node.replace(TEX_CHARACTERS, escapeTex);
      return node.kind === 'nocase' ? plainestTex(node.children) : toTex([node]);
    })
    .join('');

/**
 * Writes a name as "van Loon, Jr., Ada". This form shows how the name was split, so the owner can correct the split.
 */
function lineOf({ isOrganisation, family, particle, suffix, given, marks }: Name): string {
  if (isOrganisation) return `{${family}}`;
  return [`${particle} ${family}`.trim() + marks.join(''), suffix, given].filter(Boolean).join(', ');
}

/** The text of a field in the form. Each name gets its own line. */
export function editableText(entry: EntryFields, name: string): string {
  if (NAME_FIELDS.has(name)) {
    const { names, hasOthers } = entry.names(name);
    return [...names.map(lineOf), ...(hasOthers ? ['others'] : [])].join('\n');
  }
  if (isVerbatimField(name) || FIELD_LABELS.get(name)?.startsWith('Link')) return entry.verbatim(name);
  if (!hasMarkup(entry.rich(name))) return entry.text(name);
  return isTitleField(name) ? plainestTex(entry.rich(name)) : entry.raw(name).replace(/\s+/g, ' ');
}

/**
 * "SILT AT REST" gives "Silt at Rest", or "Silt at rest" if the text is not known to be English. Undefined if the text
 * is not all in capitals, is one word, or has TeX.
 */
export function withOrdinaryCapitals(text: string): string | undefined {
  if (!isInCapitals(text) || !text.includes(' ') || /[\\$]/.test(text)) return undefined;
  const english = inJournalCase(text);
  return (english === text ? text.toLowerCase() : english).replace(/(?<=^\P{L}*|[.?!:] )\p{L}+/gu, (word) =>
    capitalised(word.toLowerCase()),
  );
}

/** Matches a TeX command or a formula, but not prices such as "$5 or $10". */
const TYPED_TEX = /\\[a-zA-Z]|\$\S[^$]*(?<=\S)\$(?!\d)/;

/** Converts the text that the owner typed in the form to the TeX for a correction of `original`. */
export function fieldTextOf(typed: string, original: EntryFields, name: string): string {
  if (NAME_FIELDS.has(name))
    return typed
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean)
      .join(' and ');
  const isTex = TYPED_TEX.test(typed);
  if (isVerbatimField(name) || safeUrl(typed) || (isTex && !isTitleField(name))) return typed;
  // Braces keep a citation style from changing the capitals of a word such as {Bayesian}. The form does not show the
  // braces, so they are put back here.
  const protectedWords = new Set(
    Array.from(original.raw(name).matchAll(/(?<![\w\\])\{(\p{Lu}[\p{L}\d]*)\}(?!\w)/gu), ([, word]) => word),
  );
  const tex = isTex ? typed : typed.replace(TEX_CHARACTERS, escapeTex);
  // Formulas, addresses, commands and words in braces are matched as a whole, so that no braces are added inside them.
  const parts = /\$[^$]*\$|\\url\{[^}]*|\\(?:[a-zA-Z]+|.)|\{[\p{L}\d]+\}|[\p{L}\d]+/gu;
  return tex.replace(parts, (part) => (protectedWords.has(part) ? `{${part}}` : part));
}
