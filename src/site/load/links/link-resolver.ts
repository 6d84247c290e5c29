import { groupBy } from '../../../core/base/collections.js';
import { note, quote, type Report, warning } from '../../../core/base/diagnostic.js';
import { memoize, once } from '../../../core/base/lazy.js';
import { ATTACHMENT_LIMIT_TEXT } from '../../../core/base/limits.js';
import { baseName } from '../../../core/base/paths.js';
import {
  customRole,
  type LinkField,
  type LinkOptions,
  linkFields,
  roleOf,
} from '../../../core/model/links/link-fields.js';
import type { AnyEntry, Publication } from '../../../core/model/publication.js';
import { fileDirectoriesOf } from '../../../core/read/bibtex/jabref.js';
import { valuePlaceOf } from '../../../core/read/raw.js';
import { safeUrl } from '../../../core/text/url.js';
import type { Language } from '../../../core/words/language.js';
import type { Disk } from '../../host.js';
import { isLfsPointer } from '../lfs.js';
import { distinctLinks, type FoundLink, type Target } from './distinct-links.js';
import { type Link, labelled } from './link-labels.js';
import type { LocalFile, SiteFolders } from './site-folders.js';

/** Matches a web address that was typed without `https://`, such as `example.org/paper`. */
const BARE_HOST =
  /^(?:[a-z\d-]{1,63}\.){1,5}(?:com|org|net|edu|gov|io|info|dev|ai|de|uk|fr|ch|eu|jp|cn|ca|nl|it)(?:\/\S*)?$/i;

/**
 * Matches the fragment in `paper.pdf#page=3` or `notes.html#results`. After any other extension, a # is part of the
 * file name.
 */
const PLACE_IN_FILE = /(?<=\.(?:pdf|html?))#[\w=&.,%:-]+$/i;

/** Matches the part of an attachment's name after the key: `.pdf`, or `.slides.pdf`, where it captures `slides`. */
const AFTER_KEY = /^(?:\.([a-z]{3,20}))?\.(?:pdf|ps|dvi|zip|pptx?|odp|key|mp4)$/i;

/** The file name, without extension, that attaches a file to the entry with this key: `doe:2020` gives `doe_2020`. */
export const fileStemOf = (key: string): string => key.replace(/[:\s/]+/g, '_');

interface LinkInputs {
  disk: Disk;
  folders: SiteFolders;
  language: Language;
  options: LinkOptions;
  report: Report;
  formerKeysOf(work: Publication): string[];
}

/** Finds an entry's links and attachments, and warns about those that are unsafe or missing. */
export class LinkResolver {
  private readonly resolved = memoize((publication: AnyEntry) => this.resolveAll(publication));

  /**
   * The attachments, grouped by each key that they may be named after. `a.b.pdf` is listed under `a` and under `a.b`.
   */
  private readonly byKey = once(() => {
    const { disk, folders } = this.inputs;
    const paths = folders.fileFolders.flatMap((folder) =>
      disk.list('names', folder).map((name) => disk.path(folder, name)),
    );
    return groupBy(paths, (path) =>
      [...baseName(path).matchAll(/\./g)].map((dot) => baseName(path).slice(0, dot.index).normalize()),
    );
  });

  constructor(private readonly inputs: LinkInputs) {}

  /** If tidying changed no field, the entry as typed is used, so that its links are resolved only once. */
  linksOf(entry: AnyEntry): Link[] {
    return this.resolved(entry.fields === entry.typed.fields ? entry.typed : entry);
  }

  /** The work's former keys that files are still named after. Undefined if there are none. */
  formerKeysInUse(work: Publication): string[] | undefined {
    const keys = this.byKey().size
      ? this.inputs.formerKeysOf(work).filter((key) => this.filesNamedAfter(key).length)
      : [];
    return keys.length ? keys : undefined;
  }

  /** The picture or video that is shown next to the entry. */
  previewOf(publication: AnyEntry): Target | undefined {
    const field = publication.fields.get('preview');
    return field && this.target(publication.verbatim('preview'), { field });
  }

  /** Warns and returns undefined if the value is neither a safe address nor a file in the site's folders. */
  private target(typed: string, { field, isManaged, isLoose }: Partial<LinkField>): Target | undefined {
    const href = safeUrl(typed);
    if (href || !field) return href ? { href } : undefined;
    const warn = (code: string, problem: string, fix: string): undefined => {
      const message = `${field.name} ${quote(typed)} ${problem}, so it gets no link`;
      this.inputs.report((isLoose ? note : warning)(code, valuePlaceOf(field), message, fix));
    };
    const fragment = PLACE_IN_FILE.exec(typed)?.[0];
    const name = typed.replace(/^attachment:\/*/i, '').replace(PLACE_IN_FILE, '');
    if (/^[a-z][\w+.-]+:/i.test(name))
      return warn('unsafe-link', 'is not a valid web address', 'write it as https://…');
    const { origin } = field.source;
    const near = origin?.kind === 'file' && origin.id !== '-' ? this.inputs.disk.path(origin.id, '..') : undefined;
    // A remote source must not publish local files, because someone else may control it.
    const paths =
      origin?.kind === 'url'
        ? []
        : [...(isManaged ? fileDirectoriesOf(field.source) : []).map((folder) => `${folder}/${name}`), name];
    const results = paths.map((path) => this.inputs.folders.find(path, near, isManaged));
    const found = results.find((result) => typeof result === 'object');
    if (found) return this.isPublishable(found) ? { file: found, fragment } : undefined;
    if (results.includes('outside'))
      return warn('outside-site', "is hidden, private or outside the site's folders", 'move it into the files folder');
    const guess = BARE_HOST.test(name) && safeUrl(`https://${name}${fragment ?? ''}`);
    return guess
      ? { href: guess }
      : warn('missing-attachment', 'is not found', 'put the file in the files folder, or give a full address');
  }

  /** Warns and returns false if the file is too large or is a Git LFS pointer. */
  private isPublishable(file: LocalFile): boolean {
    if (!this.inputs.folders.isTooLarge(file)) return !isLfsPointer(file.path, this.inputs);
    const message = `this file exceeds ${ATTACHMENT_LIMIT_TEXT}, so it gets no link`;
    const fix = 'host it elsewhere, and give its address';
    this.inputs.report(warning('size-limit', { file: this.inputs.disk.displayPath(file.path) }, message, fix));
    return false;
  }

  private resolveAll(publication: AnyEntry): Link[] {
    const found = this.filesNamedAfter(publication.key);
    for (const link of linkFields(publication, this.inputs.options)) {
      const target = this.target(link.target, link);
      if (target) found.push(Object.assign(target, { role: link.role }));
    }
    found.unshift(...this.filesOfFormerKeys(publication.typed, found));
    return labelled(distinctLinks(found, publication), this.inputs.language);
  }

  /**
   * The attachments that are named after a former key of the work. A file is skipped if a field links to it, or if a
   * copy with the new key exists.
   */
  private filesOfFormerKeys(work: Publication, found: readonly FoundLink[]): FoundLink[] {
    const { disk, report } = this.inputs;
    return (this.formerKeysInUse(work) ?? []).flatMap((key) =>
      this.filesNamedAfter(key).filter(({ file: { path = '' } = {} }) => {
        const name = fileStemOf(work.key) + baseName(path).slice(fileStemOf(key).length);
        if (found.some(({ file }) => file && (file.path === path || baseName(file.path) === name))) return false;
        const message = `this file is named after the former key of ${quote(work.key)}, so its link is lost if the site's snapshot is deleted`;
        report(warning('former-key', { file: disk.displayPath(path) }, message, `rename it to ${name}`));
        return true;
      }),
    );
  }

  /**
   * Finds `KEY.pdf` and `KEY.slides.pdf`, as jekyll-scholar does. Colons and spaces in the key may be written as `_`.
   */
  private filesNamedAfter(key: string): FoundLink[] {
    if (!this.byKey().size) return [];
    const stems = [...new Set([key, fileStemOf(key)].map((stem) => stem.normalize()))];
    const files = stems.flatMap((stem) =>
      (this.byKey().get(stem) ?? []).flatMap((path) => {
        const [isAttachment, role] = AFTER_KEY.exec(baseName(path).normalize().slice(stem.length)) ?? [];
        if (!isAttachment || !this.inputs.disk.isFile(path)) return [];
        const file = this.inputs.folders.admit(path);
        const message = "this is private or leads outside the site's folders, so it gets no link";
        if (!file) this.inputs.report(warning('outside-site', { file: this.inputs.disk.displayPath(path) }, message));
        const isKnown = !role || /^(?:slides|poster|supp|video|code|data)$/.test(role);
        const named = isKnown ? roleOf(role ?? 'url') : customRole(role.charAt(0).toUpperCase() + role.slice(1));
        return file && this.isPublishable(file) ? [{ file, role: named }] : [];
      }),
    );
    return files.sort((a, b) => Number(b.role.kind === 'url') - Number(a.role.kind === 'url'));
  }
}
