import type { Catalog } from '../load/catalog.js';
import type { Addresses } from './addresses.js';
import { type Lookups, lookupsIn } from './lookups.js';
import type { Templates } from './templates.js';

/** The settings and lookups that the renderers work with. Renderers have no other access to the catalog. */
export interface Rendering extends Pick<Catalog, 'options' | 'language' | 'styles'> {
  templates: Templates;
  lookups: Lookups;
}

export function renderingOf(catalog: Catalog, templates: Templates, addresses: Addresses): Rendering {
  const { options, language, styles } = catalog;
  return { options, language, styles, templates, lookups: lookupsIn(catalog, addresses) };
}
