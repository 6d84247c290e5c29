import { letterSuffix } from '../../list/alphabetic-labels.js';
import type { Cell } from './csv.js';
import { officeFile, RELATIONSHIPS, SCHEMAS, xmlText } from './office-file.js';

const NAMESPACES = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATIONSHIPS}"`;
/** Excel refuses a file with a longer cell. */
const MAX_CELL_LENGTH = 32_767;
/** Column widths, in characters. */
const WIDTH = { margin: 2, max: 60 };

/**
 * Style 1 is Excel's format "Text", which keeps the zero of 054033 when the cell is edited. Style 2 is the same in
 * bold.
 */
const STYLES = `<styleSheet ${NAMESPACES}>
<fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>
<cellXfs><xf/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" applyFont="1"/></cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** A, B, …, Z, AA, AB, … */
const columnName = (index: number): string => letterSuffix(index).toUpperCase();

function cellXml(cell: Cell, column: number, row: number): string {
  const place = `${columnName(column)}${row + 1}`;
  if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
  if (!cell) return '';
  const cut = cell.length > MAX_CELL_LENGTH ? `${cell.slice(0, MAX_CELL_LENGTH - 1)}…` : cell;
  // Excel reads _x0041_ as the escape for "A". Escaping the first underscore as _x005F_ keeps such text literal.
  const text = xmlText(cut).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return `<c r="${place}" s="${row ? 1 : 2}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

/** An Excel workbook with one sheet, whose first row is the header. Text never becomes a number, a date or a formula. */
export function toXlsx(rows: readonly (readonly Cell[])[]): Uint8Array {
  const columns = rows[0]?.map((_, at) => {
    const longest = rows.reduce((most, row) => Math.max(most, String(row[at] ?? '').length), 0);
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(WIDTH.max, longest + WIDTH.margin)}" customWidth="1"/>`;
  });
  const data = rows.map(
    (cells, row) => `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, at, row)).join('')}</row>\n`,
  );
  const parts = {
    workbook: `<workbook ${NAMESPACES}><sheets><sheet name="Sheet1" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    worksheet: `<worksheet ${NAMESPACES}><cols>${columns?.join('')}</cols><sheetData>\n${data.join('')}</sheetData></worksheet>`,
    styles: STYLES,
  };
  return officeFile({ folder: 'xl', family: 'spreadsheetml', main: 'workbook', parts });
}
