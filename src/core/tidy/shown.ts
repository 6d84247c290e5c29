import { copyTranslations } from '../model/fields.js';
import type { NameList } from '../model/names/name.js';
import type { Publication, ShownEntry } from '../model/publication.js';
import { fieldAt, withValue } from '../read/raw.js';
import { plainText } from '../text/rich.js';
import { escapeTex } from '../text/to-tex.js';
import { FIRST_STATUS, LAST_STATUS } from '../vocabulary/statuses.js';
import type { Cleaning } from './residue/residue.js';

/** The fields that a listed entry takes from its merged versions if it lacks them. */
const INHERITED_FIELDS = ['abstract', 'preview', 'selected'];

/** A number such as "PMID: 123" that is removed from a note becomes a field, so that the entry still links to PubMed. */
const PUBMED_NUMBER = /\b(PMID|PMCID): ?((?:PMC)?\d+)/g;

/** Returns a copy of the entry without export residue, and with the fields that it takes from its merged versions. */
export function withoutResidue(
  publication: ShownEntry,
  cleaning: Cleaning | undefined,
  versions: readonly Publication[] = [],
): ShownEntry {
  if (!cleaning && !versions.length) return publication;
  const fields = new Map(publication.fields);
  for (const [field, value] of cleaning?.values ?? []) {
    if (value) fields.set(field.name, withValue(field, value));
    else fields.delete(field.name);
    for (const [, label = '', number = ''] of field.value.matchAll(PUBMED_NUMBER)) {
      const name = label.toLowerCase();
      if (!publication.field(name)) fields.set(name, fieldAt(field, name, number));
    }
  }
  for (const version of versions) {
    for (const name of INHERITED_FIELDS) {
      const field = version.fields.get(name);
      // A selected version makes the listed entry selected, even if that has `selected = {false}`.
      if (!field || (name === 'selected' ? !version.flag(name) : fields.has(name))) continue;
      fields.set(name, field);
      copyTranslations(version.fields, fields, name);
    }
  }
  return publication.with({ fields, keywords: cleaning?.keywords ?? publication.keywords });
}

/** Returns a copy of the entry without its outdated status, such as "(in press)" after the journal. */
export function withoutStatus(publication: ShownEntry): ShownEntry {
  const field = publication.fields.get('note');
  const fields = new Map(publication.fields);
  if (field) fields.set('note', withValue(field, field.value.replace(LAST_STATUS, '')));
  const venue = plainText(publication.venue).replace(FIRST_STATUS, '').replace(LAST_STATUS, '');
  const copy = publication.with({ fields, status: undefined });
  return venue ? withVenue(copy, venue) : copy;
}

/**
 * Returns a copy of the entry with a repaired list of its authors, or of its editors or translators if it has no
 * authors.
 */
export function withCreators(publication: ShownEntry, creators: NameList | undefined): ShownEntry {
  const role = (['authors', 'editors', 'translators'] as const).find(
    (one) => publication[one] === publication.creators,
  );
  return creators && role ? publication.with({ creators, [role]: creators }) : publication;
}

/**
 * Returns a copy of the entry with this text as its journal or book title. A title with a formula stays as it is, since
 * plain text cannot hold the formula.
 */
export function withVenue(publication: ShownEntry, text: string): ShownEntry {
  const [journal, book] = [publication.field('journal'), publication.field('booktitle')];
  const field = publication.kind === 'article' ? journal : (book ?? journal);
  if (!field || field.value.includes('$') || text === plainText(publication.venue)) return publication;
  const fields = new Map(publication.fields).set(field.name, withValue(field, escapeTex(text)));
  return publication.with({ fields, venue: [text] });
}
