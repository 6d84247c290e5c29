import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { attempt } from '../../core/base/attempt.js';
import { fingerprintsOf } from '../../core/model/fingerprints.js';
import { facetOfList, firstPageOf, WORKS_REMEMBERED } from '../../site/pages/history/published-lists.js';
import type { Snapshot } from '../../site/snapshot.js';
import { readManifest } from './manifest.js';

const publicationsJson = v.array(
  v.object({
    id: v.string(),
    DOI: v.optional(v.string()),
    title: v.optional(v.string(), ''),
    issued: v.fallback(v.object({ 'date-parts': v.array(v.array(v.number())) }), { 'date-parts': [] }),
    custom: v.optional(v.object({ path: v.optional(v.string()) })),
  }),
);

/** Rebuilds a snapshot from the site in the output folder. Versions 0.1.0 and 0.2.0 wrote publications.json but no snapshot. */
export function snapshotOfEarlierSite(folder: string, base: string): Snapshot | undefined {
  const read = (name: string): string => attempt(() => readFileSync(join(folder, name), 'utf8'), '');
  const published = attempt(() => v.parse(publicationsJson, JSON.parse(read(`${base}publications.json`))), undefined);
  if (!published) return undefined;
  const files = readManifest(folder, () => {});
  const isOurs = (path: string): boolean => files.has(path) || files.has(`${path}index.html`);
  const works = published.map(({ id, DOI, title, issued, custom: { path } = {} }) => ({
    id,
    signs: fingerprintsOf(DOI, title.replace(/<[^>]*>/g, ''), issued['date-parts'][0]?.[0]),
    pages: path && isOurs(path) ? [path] : [],
  }));
  const idAt = new Map(works.flatMap(({ id, pages }) => pages.map((page) => [page, id])));
  const lists = [...files.keys()].flatMap((file) => {
    const path = file.replace(/index\.html$/, '');
    if (!facetOfList(path) && firstPageOf(path) === path) return [];
    // The works of a list page are found from its links to their pages. A redirect page has no such links.
    const linked = [...read(file).matchAll(/class="bib-title" href="[./]*([^"]*)"/g)];
    const ids = linked.flatMap(([, page = '']) => idAt.get(page) ?? []).slice(0, WORKS_REMEMBERED);
    return ids.length ? { path, works: ids } : [];
  });
  return { works, lists };
}
