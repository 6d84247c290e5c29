import { cslPlugin } from '../../base/citation-js.js';
import { error, messageOf, UsageError } from '../../base/diagnostic.js';
import { lazyPackage, once } from '../../base/lazy.js';
import type { CslItem } from '../export/csl-json.js';

interface Engine {
  updateItems(ids: string[], keepOrder: boolean): void;
  makeBibliography(): [{ entry_ids: string[][]; bibliography_errors: { itemID: string }[] }, string[]] | false;
}

interface Citeproc {
  Engine: new (system: object, style: string, locale: string, forceLocale: boolean) => Engine;
  debug(message: string): void;
}

// citeproc is the engine inside citation-js. We call it directly, because citation-js cannot pass it a
// `variableWrapper`.
const citeproc = lazyPackage<Citeproc>('citeproc');

export interface CslDefinition {
  /** The style's name or path as the user gave it, for messages. */
  name: string;
  xml: string;
  /** A tag such as de-DE. */
  locale: string;
  localeXml?: string;
}

/**
 * Unicode non-characters, which no field can contain. They mark positions in citeproc's output. A variable is written
 * as `open`, its name, `named`, its text and `close`. A pair of `person` or `formula` marks encloses an index. `others`
 * represents "and others".
 */
export const MARK = {
  open: '\ufdd0',
  named: '\ufdd1',
  close: '\ufdd2',
  person: '\ufdd3',
  formula: '\ufdd4',
  others: '\ufdd5',
} as const;

const MARKED_VARIABLES = new Set(['title', 'container-title', 'issued', 'publisher']);

/** The style that citation-js ships under this name. */
export const bundledCslStyle = (name: string): string => cslPlugin().config.get('@csl').styles.get(name) ?? '';

/**
 * Removes numbering, sorting and disambiguation from a style. bibsite does those itself, so that an entry's text does
 * not depend on other entries and can be cached.
 */
const withoutContext = (xml: string): string =>
  xml
    .replace(/<sort>[\s\S]*?<\/sort>|<(?:text|number)\s[^>]*variable="citation-(?:number|label)"[^>]*\/>/g, '')
    .replace(/\s(?:disambiguate-add-[\w-]+|subsequent-author-substitute|second-field-align|collapse)="[^"]*"/g, '')
    .replace(/<citation[\s>][\s\S]*<\/citation>/, '<citation><layout><text value="-"/></layout></citation>');

function markVariable(call: { variableNames: string[] }, before: string, text: string, after: string): string {
  const [name = ''] = call.variableNames;
  const marked = text && MARKED_VARIABLES.has(name) ? MARK.open + name + MARK.named + text + MARK.close : text;
  return before + marked + after;
}

/**
 * Returns a function that runs citeproc on items. Its result maps each item's id to HTML with the main variables
 * marked.
 */
export function cslProcessor(definition: CslDefinition): (items: readonly CslItem[]) => Map<string, string> {
  const { name, xml, locale, localeXml } = definition;
  let byId = new Map<string, CslItem>();
  const engine = once(() => {
    const { locales } = cslPlugin().config.get('@csl');
    const system = {
      retrieveLocale: (tag: string) =>
        (tag !== 'en-US' || locale === tag ? localeXml : undefined) ?? locales.get(tag) ?? locales.get('en-US'),
      retrieveItem: (id: string) => byId.get(id),
      variableWrapper: markVariable,
    };
    // Otherwise citeproc prints warnings to standard output, where they would end up in a rendered fragment.
    citeproc().debug = () => {};
    return new (citeproc().Engine)(system, withoutContext(xml), locale, true);
  });
  return (items) => {
    byId = new Map(items.map((item) => [item.id, item]));
    try {
      return entriesOf(engine(), [...byId.keys()]);
    } catch (thrown) {
      const message = `this CSL style cannot be used (${messageOf(thrown).slice(0, 200)})`;
      throw new UsageError(error('bad-style', { file: name }, message));
    }
  };
}

/**
 * The HTML of each item by id. If the style prints nothing for an item, citeproc lists its id without an entry, and ids
 * and entries no longer line up. The run is then repeated without such items.
 */
function entriesOf(engine: Engine, wanted: string[]): Map<string, string> {
  engine.updateItems(wanted, true);
  const bibliography = engine.makeBibliography();
  if (!bibliography) return new Map();
  const [{ entry_ids: ids, bibliography_errors: errors }, entries] = bibliography;
  const blank = new Set(errors.map(({ itemID }) => itemID));
  const printed = wanted.filter((id) => !blank.has(id));
  if (printed.length < wanted.length) return entriesOf(engine, printed);
  return new Map(entries.map((html, index) => [ids[index]?.[0] ?? '', html]));
}
