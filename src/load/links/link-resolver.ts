import { basename, dirname, extname, join } from 'node:path';
import { groupBy, table } from '../../base/collections.js';
import type { Report } from '../../base/diagnostic.js';
import { quote, warning } from '../../base/diagnostic.js';
import { memoize, once } from '../../base/lazy.js';
import type { LinkOptions } from '../../model/links/link-fields.js';
import { addressIdentity, type LinkField, linkFields } from '../../model/links/link-fields.js';
import type { Publication } from '../../model/publication.js';
import { type RawField, valuePlaceOf } from '../../read/raw.js';
import { safeUrl } from '../../text/url.js';
import type { Word } from '../../words/en.js';
import type { Language } from '../../words/language.js';
import type { Disk } from '../files/disk.js';
import type { LocalFile, SiteFolders } from './site-folders.js';

/** Where a field leads: to a safe address, or to a file in the site's folders. */
export type Target = { href: string; file?: undefined } | { href?: undefined; file: LocalFile };

export type Link = Target & { kind: string; label: string };

/** Labels that are the same in every language. The other kinds are words of the interface. */
const NAMES = table({
  pdf: 'PDF',
  ps: 'PS',
  dvi: 'DVI',
  rtf: 'RTF',
  html: 'HTML',
  doi: 'DOI',
  arxiv: 'arXiv',
  hal: 'HAL',
  pubmed: 'PubMed',
  pmc: 'PMC',
  mr: 'MathSciNet',
  zbl: 'zbMATH',
  jstor: 'JSTOR',
  hdl: 'Handle',
  inspire: 'INSPIRE',
  ads: 'ADS',
  citeseer: 'CiteSeer',
});

const BARE_HOST =
  /^(?:[a-z\d-]{1,63}\.){1,5}(?:com|org|net|edu|gov|io|info|dev|ai|de|uk|fr|ch|eu|jp|cn|ca|nl|it)(?:\/\S*)?$/i;

interface Needs {
  disk: Disk;
  folders: SiteFolders;
  language: Language;
  options: LinkOptions;
  report: Report;
}

/** Decides which of an entry's links are safe and exist, and what to call them. */
export class LinkResolver {
  readonly linksOf = memoize((publication: Publication) => this.resolveAll(publication));

  /** The files in the files folders, under each key that their names could start with. */
  private readonly byKey = once(() => {
    const paths = this.needs.folders.fileFolders.flatMap((folder) =>
      this.needs.disk.list('names', folder).map((name) => join(folder, name)),
    );
    return groupBy(paths, (path) =>
      [...basename(path).matchAll(/\./g)].map((dot) => basename(path).slice(0, dot.index)),
    );
  });

  constructor(private readonly needs: Needs) {}

  /** The picture or video that stands beside the entry. */
  previewOf(publication: Publication): Target | undefined {
    const field = publication.fields.get('preview');
    return field && this.target(publication.verbatim('preview'), field);
  }

  /** Warns and gives nothing if the value is neither a safe address nor a file of ours. */
  private target(typed: string, field: RawField | undefined, isManaged = false): Target | undefined {
    const href = safeUrl(typed);
    if (href || !field) return href ? { href } : undefined;
    const warn = (code: string, problem: string, fix: string): undefined =>
      void this.needs.report(
        warning(code, valuePlaceOf(field), `${field.name} ${quote(typed)} ${problem}, so it gets no link`, fix),
      );
    const name = typed.replace(/^attachment:\/*/i, '');
    if (/^[a-z][\w+.-]+:/i.test(name))
      return warn('unsafe-link', 'is not a valid web address', 'write it as https://…');
    const { origin } = field.source;
    const near = origin?.kind === 'file' && origin.id !== '-' ? dirname(origin.id) : undefined;
    // Whoever edits a remote source has no say over local files.
    const found = origin?.kind === 'url' ? 'missing' : this.needs.folders.find(name, near, isManaged);
    if (typeof found === 'object') return { file: found };
    if (found === 'outside')
      return warn('outside-site', "is hidden, private or outside the site's folders", 'move it into the files folder');
    const guess = BARE_HOST.test(name) && safeUrl(`https://${name}`);
    return guess
      ? { href: guess }
      : warn('missing-attachment', 'is not found', 'put the file in the files folder, or give a full address');
  }

  private resolveAll(publication: Publication): Link[] {
    const named = this.filesNamedAfter(publication.key);
    const given = linkFields(publication, this.needs.options);
    const hasSeveral = named.length + given.length > 1;
    const links = new Map<string, Link>();
    const add = (target: Target | undefined, link: Omit<LinkField, 'target'>): void => {
      if (!target) return;
      const identity = target.file ? target.file.path : hasSeveral ? addressIdentity(target.href) : '';
      const isBetterNamed = link.kind !== 'url' && links.get(identity)?.kind === 'url';
      if (isBetterNamed || !links.has(identity))
        links.set(identity, Object.assign(this.describe(target, link), target));
    };
    for (const { file, kind, label } of named) add({ file }, { kind, label });
    for (const link of given) add(this.target(link.target, link.field, link.isManaged), link);
    return [...links.values()];
  }

  /** jekyll-scholar's `KEY.pdf` and `KEY.slides.pdf`, where colons and spaces in the key become `_`. */
  private filesNamedAfter(key: string): { file: LocalFile; kind: string; label?: string }[] {
    if (!this.byKey().size) return [];
    const stems = [...new Set([key, key.replace(/[:\s/]+/g, '_')])];
    const files = stems.flatMap((stem) =>
      (this.byKey().get(stem) ?? []).flatMap((path) => {
        const [, role] = /^(?:\.([a-z]{3,20}))?\.(?:pdf|ps|dvi|zip|pptx?|odp|key|mp4)$/i.exec(
          basename(path).slice(stem.length),
        ) ?? [null, null];
        if (role === null || !this.needs.disk.isFile(path)) return [];
        const file = this.needs.folders.admit(path);
        if (!file)
          this.needs.report(
            warning('outside-site', { file: path }, "this leads outside the site's folders, so it gets no link"),
          );
        const isKnown = role && /^(?:slides|poster|supp|video|code|data)$/.test(role);
        const label = role && !isKnown ? role.charAt(0).toUpperCase() + role.slice(1) : undefined;
        return file ? [{ file, kind: isKnown ? role : role ? 'custom' : 'url', label }] : [];
      }),
    );
    return files.sort((a, b) => Number(b.kind === 'url') - Number(a.kind === 'url'));
  }

  private describe(
    { href, file }: Target,
    { kind, label }: Omit<LinkField, 'target'>,
  ): { kind: string; label: string } {
    if (label) return { kind, label };
    if (kind !== 'url') return { kind, label: NAMES.get(kind) ?? this.needs.language.words[kind as Word] };
    const url = href === undefined ? undefined : new URL(href);
    const extension = extname((file?.route ?? url?.pathname ?? '').replace(/\.gz$/, ''))
      .slice(1)
      .toLowerCase();
    const host = url?.hostname.replace(/^www\d?\./, '') ?? '';
    const guessed = /^(?:pdf|ps|dvi)$/.test(extension)
      ? extension
      : host === 'arxiv.org' && url?.pathname.startsWith('/pdf/')
        ? 'pdf'
        : '';
    if (guessed) return { kind: guessed, label: guessed.toUpperCase() };
    return { kind, label: host || extension.toUpperCase() || this.needs.language.words.link };
  }
}
