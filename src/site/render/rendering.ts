import type { Catalog } from '../load/catalog.js';
import type { Addresses } from './addresses.js';
import { LookupLog } from './lookup-log.js';
import { type Lookups, lookupsIn } from './lookups.js';
import type { Templates } from './templates.js';

/** What the renderers work with: the settings, and look-ups that are recorded. They have no other way to the catalog. */
export interface Rendering extends Pick<Catalog, 'options' | 'language' | 'styles'> {
  templates: Templates;
  lookups: Lookups;
  log: LookupLog;
}

export function renderingOf(
  catalog: Catalog,
  templates: Templates,
  addresses: Addresses,
  markdown?: ReadonlyMap<string, string>,
): Rendering {
  const { options, language, styles, publications } = catalog;
  const log = new LookupLog(lookupsIn(catalog, addresses, markdown), publications);
  return { options, language, styles, templates, log, lookups: log.lookups };
}
