import { posix } from 'node:path';
import { linkFields } from '../../core/model/links/link-fields.js';
import type { Publication } from '../../core/model/publication.js';
import type { Options } from '../../core/options/schema.js';
import { fileStemOf } from '../../site/load/links/link-resolver.js';
import type { JekyllSite } from './jekyll/jekyll-site.js';
import { textOf } from './jekyll/loose-yaml.js';
import { routeOf } from './jekyll/old-folder.js';
import { plainText } from './jekyll/plain-text.js';
import type { MovedFiles } from './moved-files.js';

const ATTACHMENT_FOLDERS = ['assets/pdf', 'assets/html', '', 'files', 'assets/img'];
const PREVIEW_FOLDERS = ['assets/img/publication_preview', 'assets/img', ''];

/**
 * Matches a link to an entry's field in a layout. For `<a href="/pdf/{{ entry.oral | escape }}">Oral</a>`, the groups
 * are `/pdf/`, `oral`, ` | escape ` and `Oral`.
 */
const FIELD_LINK = /<a\s[^>]*?href="([^"]*?)\{\{-?\s*entry\.(\w+)([^}]*)\}\}"[^>]*>([\s\S]*?)<\/a\s*>/g;

/**
 * Copies the files that entries link to. They go to `static/`, so that they keep their old addresses. The returned
 * options tell the new site to look for attachments there.
 */
export function migrateAttachments(
  publications: readonly Publication[],
  site: JekyllSite,
  movedFiles: MovedFiles,
): Pick<Options, 'files' | 'links'> {
  const layout = [...(site.layout(textOf(site.scholar.bibliography_template)) ?? '').matchAll(FIELD_LINK)];
  const links = ownLinkFields(layout, publications);
  // The folders that the layout puts before a field's value, such as `/pdf/`.
  const prefixes = layout.flatMap(
    ([, before = '', , filters = '']) => /(?<=^|["'}])\/[\w/-]+/.exec(before + filters) ?? [],
  );
  const repository = textOf(site.scholar.repository);
  const folders = [...ATTACHMENT_FOLDERS, ...prefixes, repository];
  const used = new Set<string>();
  const missing = new Set<string>();

  for (const publication of publications) {
    for (const { target } of linkFields(publication, { links })) {
      const path = site.ownPath(target);
      if (path && /^\w+:/.test(target)) movedFiles.publishLinked(path);
      else if (path) {
        const folder = folders.find((name) => movedFiles.publish(site.find(target, [name])));
        if (folder !== undefined) used.add(folder);
        else if (!site.find(target, folders) && /\.(?:pdf|ps|pptx?|zip|html|mp4|png|jpg)$/i.test(target))
          missing.add(target);
      }
    }
    const preview = publication.verbatim('preview');
    const picture = site.find(preview, PREVIEW_FOLDERS);
    if (picture && movedFiles.mayPublish(picture))
      movedFiles.copy(picture, posix.join('files', posix.join('/', preview)));
    else if (!picture && site.ownPath(preview)) missing.add(preview);
  }
  if (repository && publishNamedAfter(publications, site.below(repository), movedFiles)) used.add(repository);
  if (missing.size)
    site.leaveBehind(`files that entries name, but that are missing from the old site: ${[...missing].join(', ')}`);
  return { files: [...new Set([...used].map((folder) => routeOf('static', folder).replace(/\/$/, '')))], links };
}

/** Finds the fields that the old layout links to and bibsite does not know. Returns the label of each field. */
function ownLinkFields(layout: RegExpExecArray[], publications: readonly Publication[]): Record<string, string> {
  const rows = layout.flatMap(([, before = '', name = '', , content = '']) => {
    const label = plainText(content).replace(/^\[|\]$/g, '') || name;
    const having = publications.filter((publication) => publication.verbatim(name));
    const isLinked = (publication: Publication): boolean =>
      linkFields(publication, {}).some(({ field, role }) => field?.name === name || role.kind === name);
    const isOwn = !/:\/\/|#/.test(before) && !label.includes('{') && having.length && !having.some(isLinked);
    return isOwn ? [[name, label] as const] : [];
  });
  return Object.fromEntries(rows);
}

/** Copies the files that are named after an entry's key, such as `KEY.slides.pdf`. Returns whether there were any. */
function publishNamedAfter(
  publications: readonly Publication[],
  routes: readonly string[],
  movedFiles: MovedFiles,
): boolean {
  const stems = new Set(publications.flatMap(({ key }) => [key, fileStemOf(key)]));
  const isNamedAfter = (name: string): boolean =>
    [...name.matchAll(/\./g)].some(({ index }) => stems.has(name.slice(0, index)));
  return routes.filter((route) => isNamedAfter(posix.basename(route)) && movedFiles.publish(route)).length > 0;
}
