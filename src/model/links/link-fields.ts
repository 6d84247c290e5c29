import { table, wordTable } from '../../base/collections.js';
import type { RawField } from '../../read/raw.js';
import type { Rich } from '../../text/rich.js';
import { safeUrl, unescapeVerbatim } from '../../text/url.js';
import { ALIASES } from '../fields.js';
import type { Publication } from '../publication.js';
import { bareDoi, doiUrl } from './identifiers.js';

/** A link as the entry gives it. `target` is an address or a path, and is not yet trusted. */
export interface LinkField {
  /** Names the link's class, and its label where `label` is missing. */
  kind: string;
  label?: string;
  target: string;
  field?: RawField;
  /** From a reference manager's `file` field. */
  isManaged?: boolean;
}

/** In the order shown. `url` takes its label from the address. */
const FIELD_KINDS = wordTable(`pdf pdf  webpdf pdf  urlpdf pdf  doi doi  arxiv arxiv  url url  ee url
  documenturl url  http url  ftp url  attachment url  link url  html html  publisherurl publisher  ps ps  postscript ps
  urlps ps  dvi dvi  urldvi dvi  rtf rtf  code code  github code  data data  dataset data  slides slides  poster poster
  video video  talk video  supp supp  supplement supp  website website  project website  blog blog  demo demo
  citeseerurl citeseer  adsurl ads`);
/** These often hold a word and no link, so only a full address counts. */
const ADDRESS_ONLY = new Set('ee link github data dataset talk supplement project demo http ftp'.split(' '));

const BY_NUMBER = table<readonly [kind: string, prefix: string, pattern: RegExp]>({
  hal: ['hal', 'https://hal.science/', /^[a-z]+-\d+(?:v\d+)?/],
  pmid: ['pubmed', 'https://pubmed.ncbi.nlm.nih.gov/', /\d+/],
  pmcid: ['pmc', 'https://www.ncbi.nlm.nih.gov/pmc/articles/', /PMC\d+/],
  mrnumber: ['mr', 'https://mathscinet.ams.org/mathscinet-getitem?mr=', /\d+/],
  zbl: ['zbl', 'https://zbmath.org/?q=an:', /\d[\d.]*/],
  jstor: ['jstor', 'https://www.jstor.org/stable/', /\d+/],
  hdl: ['hdl', 'https://hdl.handle.net/', /^[\w./-]+$/],
  inspirehep_id: ['inspire', 'https://inspirehep.net/literature/', /\d+/],
});
const NUMBER_FIELDS = new Map(
  [...BY_NUMBER.keys()].flatMap((name) => [name, ...(ALIASES.get(name) ?? [])].map((alias) => [alias, name])),
);
const EPRINT_FIELDS = wordTable('hal hal  pubmed pmid  pmid pmid  pmcid pmcid  jstor jstor  hdl hdl');

/** The addresses in a field that holds nothing else, as many notes do. */
export function onlyAddresses(rich: Rich): string[] | undefined {
  const addresses: string[] = [];
  for (const node of rich) {
    if (typeof node === 'string') {
      if (!/^(?:[\s,;.:]|and|or|url|available|online|at|see)*$/i.test(node)) return undefined;
    } else if (node.kind === 'link' && /^\w+:\/\//.test(String(node.children[0]))) addresses.push(node.href);
    else return undefined;
  }
  return addresses.length ? addresses : undefined;
}

export interface LinkOptions {
  /** The user's own link fields, with their labels. */
  links?: Readonly<Record<string, string>>;
  useFileField?: boolean;
}

const RANKS = new Map([...FIELD_KINDS.keys(), 'other', ...BY_NUMBER.keys()].map((name, rank) => [name, rank]));
const MAY_HOLD_ADDRESSES = new Set(['note', 'howpublished', 'abstract']);

export function linkFields(publication: Publication, options: LinkOptions): LinkField[] {
  const { doi, arxiv, fields } = publication;
  const found: [name: string, links: LinkField[]][] = [];
  if (doi) found.push(['doi', [{ kind: 'doi', target: doiUrl(doi) }]]);
  if (arxiv) found.push(['arxiv', [{ kind: 'arxiv', target: `https://arxiv.org/abs/${arxiv}` }]]);
  for (const field of fields.values()) {
    const links = linksIn(field, publication, options);
    if (links) found.push([NUMBER_FIELDS.get(field.name) ?? field.name, links]);
  }
  const rank = (name: string): number => RANKS.get(name) ?? RANKS.get('other') ?? 0;
  return found.length === 1
    ? (found[0]?.[1] ?? [])
    : found.sort(([a], [b]) => rank(a) - rank(b)).flatMap(([, links]) => links);
}

function linksIn(
  field: RawField,
  publication: Publication,
  { links: declared, useFileField }: LinkOptions,
): LinkField[] | undefined {
  const { name, value } = field;
  if (declared && Object.hasOwn(declared, name)) return targetsOf(field, 'custom', declared[name]);
  if (name === 'doi' || name === 'arxiv' || name === 'eprint') {
    if (name === 'doi' ? publication.doi : publication.arxiv) return undefined;
    const numbered = name === 'eprint' && EPRINT_FIELDS.get(publication.text('eprinttype').toLowerCase());
    return numbered
      ? numberedLink(numbered, field)
      : safeUrl(unescapeVerbatim(value))
        ? targetsOf(field, 'url')
        : undefined;
  }
  const kind = FIELD_KINDS.get(name);
  if (kind) return targetsOf(field, kind);
  const numbered = NUMBER_FIELDS.get(name);
  if (numbered) return numberedLink(numbered, field);
  if (name.startsWith('url_')) return namedLink(field);
  if (name === 'file' && useFileField)
    return managedPaths(value).map((target) => ({ kind: 'url', target, field, isManaged: true }));
  if (!MAY_HOLD_ADDRESSES.has(name) || !value.includes('://')) return undefined;
  return onlyAddresses(publication.rich(name))?.map((target) => ({ kind: 'url', target }));
}

function targetsOf(field: RawField, kind: string, label?: string): LinkField[] {
  const value = unescapeVerbatim(field.value).replace(/^www:/, '');
  const targets = /^\w+:\/\/\S+?[;,]? \w+:\/\//.test(value) ? value.split(/[;,]? /) : [value];
  return targets
    .filter((target) => !ADDRESS_ONLY.has(field.name) || safeUrl(target))
    .map((target) => ({ kind, label, target, field }));
}

/** BibBase's `url_Talk_slides` is labelled as typed. */
function namedLink(field: RawField): LinkField[] {
  const known = FIELD_KINDS.get(field.name.slice(4));
  const typed = field.source.text.slice(field.start + 4, field.start + field.name.length).replaceAll('_', ' ');
  return known ? targetsOf(field, known) : targetsOf(field, 'custom', typed.charAt(0).toUpperCase() + typed.slice(1));
}

function numberedLink(name: string, field: RawField): LinkField[] | undefined {
  const [kind = '', prefix = '', pattern] = BY_NUMBER.get(name) ?? [];
  const value = unescapeVerbatim(field.value);
  const number = pattern?.exec(value)?.[0];
  const target = safeUrl(value) ?? (number && prefix + number);
  return target ? [{ kind, target }] : undefined;
}

/** The paths in a `file` field from JabRef, Zotero, Better BibTeX or Mendeley. */
function managedPaths(value: string): string[] {
  return value
    .replaceAll('$\\backslash$', '\\')
    .split(/(?<!\\);/)
    .map((item) => {
      const parts = /^(?:[a-zA-Z]:[\\/]|https?:)/.test(item) ? [item] : item.split(/(?<!\\):/);
      const path = parts.length === 1 ? parts[0] : parts[1] || parts.find((part) => part.includes('.'));
      return unescapeVerbatim((path ?? '').replace(/\\([:;\\])/g, '$1'));
    })
    .filter(Boolean);
}

/** The same for addresses that lead to the same place. */
export function addressIdentity(href: string): string {
  const doi = href.includes('doi') ? bareDoi(href) : undefined;
  return (
    doi?.toLowerCase() ?? href.replace(/^https?:\/\/(?:www\.)?|\/$/g, '').replace(/^(arxiv\.org\/abs\/.+)v\d+$/, '$1')
  );
}
