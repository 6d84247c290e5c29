import { strToU8, zipSync } from 'fflate';
import { cleanText } from '../../text/clean.js';
import { escapeHtml } from '../../text/escape.js';

// The packaging that Word and Excel files share: each is a zip file of XML parts.

export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
/** Zip files store local time. With a fixed local time, the same list gives the same bytes in every time zone. */
const FILE_TIME = new Date(2000, 0, 1);

/**
 * Escapes text for XML. It also removes characters that XML forbids, which headings and labels from the options may
 * contain.
 */
export const xmlText = (text: string): string => escapeHtml(cleanText(text));

type Relationship = readonly [id: string, type: string, target: string];

interface OfficeFile {
  /** The folder that holds the parts: `word` or `xl`. */
  folder: string;
  /** The format's name in content types: `wordprocessingml` or `spreadsheetml`. */
  family: string;
  /** The part that refers to all others, such as `document`. */
  main: string;
  /** The XML of each part, by the part's type. The type also serves as the part's id. */
  parts: Readonly<Record<string, string>>;
  links?: readonly Relationship[];
}

/**
 * A part's file is named after its type. The sheet is an exception, because some programs expect it at Excel's usual
 * path.
 */
const pathOf = (type: string): string => `${type === 'worksheet' ? 'worksheets/sheet1' : type}.xml`;

function relationships(targets: readonly Relationship[]): string {
  const lines = targets.map(([id, type, target]) => {
    const mode = type === 'hyperlink' ? ' TargetMode="External"' : '';
    return `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${xmlText(target)}"${mode}/>\n`;
  });
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">\n${lines.join('')}</Relationships>`;
}

export function officeFile({ folder, family, main, parts, links = [] }: OfficeFile): Uint8Array {
  const names = Object.keys(parts);
  const types = names.map((name) => {
    const type = name === main ? `${name.replace('workbook', 'sheet')}.main` : name;
    return `<Override PartName="/${folder}/${pathOf(name)}" ContentType="application/vnd.openxmlformats-officedocument.${family}.${type}+xml"/>`;
  });
  const others = names.filter((name) => name !== main).map((name): Relationship => [name, name, pathOf(name)]);
  const files = [
    [
      '[Content_Types].xml',
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
${types.join('')}
</Types>`,
    ],
    ['_rels/.rels', relationships([[main, 'officeDocument', `${folder}/${main}.xml`]])],
    [`${folder}/_rels/${main}.xml.rels`, relationships([...others, ...links])],
    ...names.map((name) => [`${folder}/${pathOf(name)}`, parts[name]]),
  ];
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipSync(Object.fromEntries(files.map(([name, xml]) => [name, strToU8(declaration + xml)])), {
    mtime: FILE_TIME,
  });
}
