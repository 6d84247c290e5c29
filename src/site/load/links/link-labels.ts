import { extensionOf } from '../../../core/base/paths.js';
import { type Service, serviceAt } from '../../../core/model/links/services.js';
import { bareDoi } from '../../../core/vocabulary/identifiers.js';
import { serverOfDoi } from '../../../core/vocabulary/preprint-servers.js';
import type { Language } from '../../../core/words/language.js';
import { type FoundLink, isPdf, type Target } from './distinct-links.js';

export type Link = Target & { kind: string; label: string };

const labelOf = (named: Service | undefined, language: Language): string | undefined =>
  named?.name ?? (named?.word && language.form(named.word));

/** The name of the service that an address belongs to, or else the host name. */
const siteOf = (href: string | undefined, language: Language): string =>
  href ? (labelOf(serviceAt(href), language) ?? new URL(href).hostname.replace(/^www\d?\./, '')) : '';

function describe(link: FoundLink, language: Language): { kind: string; label: string } {
  const { role, href, file } = link;
  const label = !isPdf(link) && labelOf(role, language);
  if (label) return { kind: role.kind, label };
  const server = href?.includes('doi.org/') && serverOfDoi(bareDoi(href));
  if (server) return { kind: role.kind, label: server.name };
  if (isPdf(link)) return { kind: 'pdf', label: 'PDF' };
  const path = file ? file.route : href.replace(/^\w+:\/\/[^/]*|[?#].*/g, '');
  const extension = extensionOf(path.replace(/\.gz$/, '')).slice(1).toLowerCase();
  if (extension === 'ps' || extension === 'dvi') return { kind: extension, label: extension.toUpperCase() };
  return { kind: role.kind, label: siteOf(href, language) || (file && extension.toUpperCase()) || language.words.link };
}

/**
 * Gives each link its label. A repeated label gets the name of its site, as in "PDF (arXiv)", or else a number, as in
 * "PDF 2".
 */
export function labelled(found: readonly FoundLink[], language: Language): Link[] {
  const earlier = new Map<string, (string | undefined)[]>();
  return found.map((link) => {
    const { kind, label } = describe(link, language);
    const sameLabel = earlier.get(label) ?? [];
    const site = sameLabel.length ? siteOf(link.href, language) : '';
    const isElsewhere = site && site !== label && sameLabel.every((href) => siteOf(href, language) !== site);
    const isHost = label === site && site.includes('.');
    const numbered = `${isHost ? language.words.link : label} ${sameLabel.length + 1}`;
    const text = !sameLabel.length ? label : isElsewhere ? `${label} (${site})` : numbered;
    sameLabel.push(link.href);
    earlier.set(label, sameLabel);
    return link.file
      ? { kind, label: text, file: link.file, fragment: link.fragment }
      : { kind, label: text, href: link.href };
  });
}
