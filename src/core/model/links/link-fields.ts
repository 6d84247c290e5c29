import { memoize } from '../../base/lazy.js';
import type { RawField } from '../../read/raw.js';
import { capitalised } from '../../text/fold.js';
import { plainText, type Rich } from '../../text/rich.js';
import { safeUrl, unescapeVerbatim } from '../../text/url.js';
import { arxivUrl, bareDoi, doiUrl, isDoi } from '../../vocabulary/identifiers.js';
import { ALIASES } from '../fields.js';
import type { AnyEntry } from '../publication.js';
import { ROLE_OF_KIND, ROLES, type Role } from './roles.js';
import { SERVICES, type Service } from './services.js';

/** A link as the entry gives it. `target` is an address or a path that has not been checked yet. */
export interface LinkField {
  role: Role;
  target: string;
  field?: RawField;
  /** The link comes from a reference manager's `file` field. */
  isManaged?: boolean;
  /** The field may hold text instead of a link, so a missing file gives no warning. */
  isLoose?: boolean;
}

/** What a field's name says about the link in it. */
interface FieldMeaning {
  role: Role & Service;
  /** Links are shown in this order. */
  rank: number;
  isLoose: boolean;
}

export const roleOf = (kind: string): Role => ROLE_OF_KIND.get(kind) ?? { kind };
export const customRole = (name: string | undefined): Role => ({ kind: 'custom', name });

const PLAIN = roleOf('url');
const CUSTOM_RANK = ROLES.length;
const wordsOf = (text: string | undefined): string[] => text?.split(' ') ?? [];

const MEANINGS = new Map<string, FieldMeaning>([
  ...ROLES.flatMap((role, rank) => [
    ...wordsOf(role.fields).map((name) => [name, { role, rank, isLoose: false }] as const),
    ...wordsOf(role.looseFields).map((name) => [name, { role, rank, isLoose: true }] as const),
  ]),
  ...SERVICES.flatMap(({ kind = '', ...service }, index) =>
    wordsOf(service.fields)
      .flatMap((name) => [name, ...(ALIASES.get(name) ?? [])])
      .map((name) => [name, { role: { ...service, kind }, rank: CUSTOM_RANK + 1 + index, isLoose: true }] as const),
  ),
]);

/** The meaning of a field name, or false if it is not a link field. `pdflink2` counts as `pdf`, but `_pdf` does not. */
const meaningOf = memoize((name: string): FieldMeaning | false => {
  const exact = MEANINGS.get(name);
  if (exact) return exact;
  const plain = name.replace(/(?<=[a-z])[_-]/g, '').replace(/\d{1,2}$/, '');
  const variant = MEANINGS.get(plain) ?? MEANINGS.get(plain.replace(/^(?:url|link)|(?:url|link)$/, ''));
  return variant ? { ...variant, isLoose: true } : false;
});

export const isLinkField = (name: string): boolean => meaningOf(name) !== false;

/** The addresses in a text that contains nothing else, as many notes do. Returns undefined for any other text. */
export function onlyAddresses(rich: Rich): string[] | undefined {
  const addresses: string[] = [];
  for (const node of rich) {
    if (typeof node === 'string') {
      if (!/^(?:[\s,;.:]|and|or|url|available|online|at|see)*$/i.test(node)) return undefined;
    } else if (node.kind === 'link' && /^\w+:\/\//.test(plainText(node.children))) addresses.push(node.href);
    else return undefined;
  }
  return addresses.length ? addresses : undefined;
}

export interface LinkOptions {
  /** The user's own link fields, with their labels. */
  links?: Readonly<Record<string, string>>;
  useFileField?: boolean;
}

const MAY_HOLD_ADDRESSES = new Set(['note', 'howpublished', 'abstract']);

/** All links of an entry, in the order in which they are shown. */
export function linkFields(publication: AnyEntry, options: LinkOptions): LinkField[] {
  const { doi, arxiv, fields } = publication;
  const found: { rank: number; link: LinkField }[] = [];
  const addOwn = (role: Role, target: string): unknown =>
    found.push({ rank: ROLES.indexOf(role), link: { role, target } });
  if (doi) addOwn(roleOf('doi'), doiUrl(doi));
  if (arxiv) addOwn(roleOf('arxiv'), arxivUrl(arxiv));
  for (const field of fields.values()) {
    const meaning = meaningOf(field.name);
    const links = linksIn(field, meaning, publication, options);
    if (links) for (const link of links) found.push({ rank: meaning ? meaning.rank : CUSTOM_RANK, link });
  }
  return found.sort((a, b) => a.rank - b.rank).map(({ link }) => link);
}

function linksIn(
  field: RawField,
  meaning: FieldMeaning | false,
  publication: AnyEntry,
  { links: declared, useFileField }: LinkOptions,
): LinkField[] | undefined {
  const { name, value } = field;
  if (declared && Object.hasOwn(declared, name)) return targetsOf(field, customRole(declared[name]));
  if (name === 'doi' || name === 'arxiv' || name === 'eprint') {
    if (name === 'doi' ? publication.doi : publication.arxiv) return undefined;
    // Cryptographers give the number in IACR's archive, such as "2025/115", with no type.
    const archive = publication.text('eprinttype').toLowerCase() || (/^20\d\d\/\d{3,4}$/.test(value) ? 'iacr' : '');
    const service = name === 'eprint' ? MEANINGS.get(archive)?.role : undefined;
    if (service?.prefix) return numberedLink(service, field);
    return safeUrl(unescapeVerbatim(value)) ? targetsOf(field, PLAIN) : undefined;
  }
  if (name.startsWith('url_')) return targetsOf(field, meaning ? meaning.role : customRole(typedLabel(field)));
  if (meaning)
    return meaning.role.sites ? numberedLink(meaning.role, field) : targetsOf(field, meaning.role, meaning.isLoose);
  if (name === 'file' && useFileField)
    return managedPaths(value).map((target) => ({ role: PLAIN, target, field, isManaged: true }));
  if (!MAY_HOLD_ADDRESSES.has(name) || !value.includes('://')) return undefined;
  return onlyAddresses(publication.rich(name))?.map((target) => ({ role: PLAIN, target }));
}

/** What counts as a link in a field that may also hold a word: `talk.pdf`, or `mud.example/talk`. */
const FILE_OR_SITE = /^\S.{0,200}\.(?:pdf|ps|pptx?|odp|zip|mp[34])$|^[a-z\d.-]{1,99}\.[a-z]{2,4}\/\S+$/i;

/** A YouTube video id: eleven characters in mixed case that do not look like words. */
const VIDEO_ID = /^(?![A-Z]?[a-z]+(?:[_-]?[A-Z]?[a-z]+)?$)(?=.*[a-z])(?=.*[A-Z])[\w-]{11}$/;

function targetsOf(field: RawField, role: Role, isLoose = false): LinkField[] {
  const value = unescapeVerbatim(field.value).replace(/^www:/, '');
  if (field.name === 'youtube' && VIDEO_ID.test(value)) return [{ role, target: `https://youtu.be/${value}`, field }];
  const targets = /^\w+:\/\/\S+?(?:[;,]? |;)(?:and )?\w+:\/\//.test(value)
    ? value.split(/[;,]? (?:and )?|;(?=\w+:\/\/)/)
    : [value];
  return targets.flatMap((typed) => {
    const doi = isLoose && !safeUrl(typed) && bareDoi(typed);
    const target = doi ? doiUrl(doi) : typed;
    return !isLoose || safeUrl(target) || FILE_OR_SITE.test(target) ? [{ role, target, field, isLoose }] : [];
  });
}

/** The label for a field such as BibBase's `url_Talk_slides`: "Talk slides", with the letter case as typed. */
function typedLabel({ label, source, start, name }: RawField): string {
  return capitalised(label ?? source.text.slice(start + 'url_'.length, start + name.length).replaceAll('_', ' '));
}

/** The link to a service, from a field that holds either an address or the work's number at that service. */
function numberedLink(role: Role & Service, field: RawField): LinkField[] | undefined {
  const value = unescapeVerbatim(field.value);
  const number = role.number?.exec(value)?.[0];
  // Some exporters put the DOI into the field for the service's own number.
  if (isDoi(value) && role.kind !== 'hdl') return [{ role: roleOf('doi'), target: doiUrl(value) }];
  const target = safeUrl(value) ?? (number && role.prefix + number.replace('&', '%26'));
  return target ? [{ role, target }] : undefined;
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
