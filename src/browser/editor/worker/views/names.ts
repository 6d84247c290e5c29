import { unevenRows } from '../../../../site/edits/name-edits.js';
import type { NameKind, NameRow } from '../../../../site/edits/name-tables.js';
import { nameTable } from '../../../../site/edits/name-tables.js';
import type { Catalog } from '../../../../site/load/catalog.js';

export interface NameView extends NameRow {
  /** Whether the button "Use one spelling for each" would change this row. */
  isUneven: boolean;
}

export function nameViews(catalog: Catalog, kind: NameKind): NameView[] {
  const table = nameTable(catalog, kind);
  const uneven = new Set(unevenRows(catalog, kind, table));
  return table.map((row) => ({ ...row, isUneven: uneven.has(row) }));
}
