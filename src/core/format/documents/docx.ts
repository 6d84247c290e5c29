import { directionOfText, splitByDirection } from '../../words/direction.js';
import type { Language } from '../../words/language.js';
import type { Block } from './blocks.js';
import { officeFile, RELATIONSHIPS, SCHEMAS, xmlText } from './office-file.js';
import type { Formatting, Span } from './spans.js';

const NAMESPACES = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${RELATIONSHIPS}"`;
/** The hanging indent that makes room for labels, in twentieths of a point. */
const INDENT = { min: 425, perCharacter: 125, max: 2000 };
const A4 = 'w:w="11906" w:h="16838"';
const LETTER = 'w:w="12240" w:h="15840"';
/** A language tag with a region that uses Letter paper, as Unicode's CLDR lists them. */
const LETTER_REGION = /-(?:BZ|CA|CL|CO|CR|GT|MX|NI|PA|PH|PR|SV|US|VE)\b/i;
/** The font sizes of headings 1 to 6, in half points. */
const HEADING_SIZES = [32, 28, 24, 22, 22, 22];

/** Word's schema requires this order. The elements ending in `Cs` apply to complex scripts, such as Arabic and Thai. */
const RUN_PROPERTIES: readonly (readonly [keyof Formatting, string])[] = [
  ['href', '<w:rStyle w:val="Hyperlink"/>'],
  ['code', '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/>'],
  ['bold', '<w:b/><w:bCs/>'],
  ['italic', '<w:i/><w:iCs/>'],
  ['smallcaps', '<w:smallCaps/>'],
  ['underline', '<w:u w:val="single"/>'],
];

function runs({ text, formatting }: Span): string {
  const emphasis = RUN_PROPERTIES.flatMap(([name, xml]) => (formatting[name] ? xml : [])).join('');
  const raised =
    formatting.sup || formatting.sub ? `<w:vertAlign w:val="${formatting.sup ? 'superscript' : 'subscript'}"/>` : '';
  // Word lays out a run from right to left only if the run is marked with <w:rtl/>.
  return splitByDirection(text)
    .map(({ text: stretch, isRtl }) => {
      const properties = emphasis + raised + (isRtl ? '<w:rtl/>' : '');
      return `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${xmlText(stretch)}</w:t></w:r>`;
    })
    .join('');
}

/**
 * A paragraph sets no font, size or indent itself, so that it follows the styles of a document into which it is pasted.
 */
function paragraph({ spans, level, label }: Block, linkIds: ReadonlyMap<string, string>, language: Language): string {
  const isRightToLeft =
    language.direction === 'rtl' && directionOfText(spans.map(({ text }) => text).join('')) === 'rtl';
  const style = `<w:pStyle w:val="${level ? `Heading${level}` : 'Publication'}"/>${isRightToLeft ? '<w:bidi/>' : ''}`;
  const lead = label ? `${runs({ text: label, formatting: {} })}<w:r><w:tab/></w:r>` : '';
  const content = spans.map((span) =>
    span.formatting.href
      ? `<w:hyperlink r:id="${linkIds.get(span.formatting.href)}">${runs(span)}</w:hyperlink>`
      : runs(span),
  );
  return `<w:p><w:pPr>${style}</w:pPr>${lead}${content.join('')}</w:p>\n`;
}

/** Word has one language each for Latin, East Asian and right-to-left text, and picks fonts and dictionaries by them. */
function languageSlots({ tag, direction }: Language): string {
  const slots = ['val', /^(?:zh|ja|ko)\b/.test(tag) ? 'eastAsia' : [], direction === 'rtl' ? 'bidi' : []].flat();
  return slots.map((slot) => `w:${slot}="${xmlText(tag)}"`).join(' ');
}

function styles(blocks: readonly Block[], language: Language): string {
  const longestLabel = blocks.reduce((most, { label = '' }) => Math.max(most, label.length), 0);
  const indent = Math.min(INDENT.max, Math.max(INDENT.min, (longestLabel + 1) * INDENT.perCharacter));
  const headings = HEADING_SIZES.map(
    (size, index) => `<w:style w:type="paragraph" w:styleId="Heading${index + 1}">
  <w:name w:val="heading ${index + 1}"/><w:basedOn w:val="Normal"/><w:next w:val="Publication"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:spacing w:before="280" w:after="120"/><w:outlineLvl w:val="${index}"/></w:pPr>
  <w:rPr><w:b/><w:bCs/><w:sz w:val="${size}"/><w:szCs w:val="${size}"/></w:rPr>
</w:style>`,
  );
  return `<w:styles ${NAMESPACES}>
<w:docDefaults><w:rPrDefault><w:rPr>
  <w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/><w:sz w:val="22"/><w:szCs w:val="22"/>
  <w:lang ${languageSlots(language)}/>
</w:rPr></w:rPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>
${headings.join('\n')}
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Publication">
  <w:name w:val="Publication"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:keepLines/><w:spacing w:after="120"/><w:ind w:left="${indent}" w:hanging="${indent}"/></w:pPr>
</w:style>
<w:style w:type="character" w:styleId="Hyperlink">
  <w:name w:val="Hyperlink"/><w:rPr><w:color w:val="0563C1"/><w:u w:val="single"/></w:rPr>
</w:style>
</w:styles>`;
}

/** Without these settings, Word opens the file in compatibility mode. */
const SETTINGS = `<w:settings ${NAMESPACES}><w:compat>
<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>
</w:compat></w:settings>`;

export function toDocx(blocks: readonly Block[], language: Language): Uint8Array {
  const addresses = new Set(blocks.flatMap(({ spans }) => spans.flatMap(({ formatting }) => formatting.href ?? [])));
  const linkIds = new Map([...addresses].map((href, index) => [href, `link${index + 1}`]));
  const body = blocks.map((block) => paragraph(block, linkIds, language)).join('') || '<w:p/>';
  const page = `<w:sectPr><w:pgSz ${LETTER_REGION.test(language.tag) ? LETTER : A4}/>
<w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/></w:sectPr>`;
  const parts = {
    document: `<w:document ${NAMESPACES}><w:body>\n${body}${page}</w:body></w:document>`,
    styles: styles(blocks, language),
    settings: SETTINGS,
  };
  const links = [...linkIds].map(([href, id]) => [id, 'hyperlink', href] as const);
  return officeFile({ folder: 'word', family: 'wordprocessingml', main: 'document', parts, links });
}
