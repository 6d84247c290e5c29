import { bytesOf } from '../../../core/base/bytes.js';
import { quote, type Report, warning } from '../../../core/base/diagnostic.js';
import { baseName, extensionOf, stemOf } from '../../../core/base/paths.js';
import { filePart, type SitePart } from '../../../core/base/site-file.js';
import { siteLink, withRoot } from '../../../core/base/site-links.js';
import { asList } from '../../../core/options/parse.js';
import type { Options } from '../../../core/options/schema.js';
import { optionOf } from '../../../core/options/schema.js';
import { safeUrl } from '../../../core/text/url.js';
import type { Disk, Images, Shape } from '../../host.js';
import { filesNamed } from '../../load/find-file.js';
import { isLfsPointer } from '../../load/lfs.js';
import { shrink } from '../../load/pictures.js';
import type { Picture } from '../../render/addresses.js';
import { type Theme, themed } from './theme.js';

export const OWN_ICON = 'bibsite-icon.svg';

/** The link for a web address or an email address. Undefined for any other text. */
export const outsideLink = (target: string): string | undefined =>
  safeUrl(/^[^\s:/@]+@[^\s/]+$/.test(target) ? `mailto:${target}` : target);

interface AssetInputs {
  disk: Disk;
  images: Images;
  report: Report;
  options: Pick<Options, 'css' | 'static' | 'files' | 'translations'>;
}

/** The style sheets, the script, images and other files that are copied into a site. */
export class Assets {
  readonly stylesheets: string[] = [];
  private readonly contents = new Map<string, string | Uint8Array>();

  constructor(
    private readonly inputs: AssetInputs,
    private readonly base: string,
    isStandalone: boolean,
    readonly theme: Theme,
  ) {
    const { disk, options } = inputs;
    const ours = ['list', 'pages', 'layout', 'home', ...(options.translations ? ['languages'] : [])].map((name) =>
      disk.readText(disk.packagePath('static', `bibsite-${name}.css`)),
    );
    const css = ours.join('\n').replace(/\/\*.*?\*\/|(?<=[{};,/])\n\s*/g, '');
    this.contents.set(`${base}bibsite.css`, bytesOf(themed(css, theme)));
    this.contents.set(`${base}bibsite.js`, disk.packagePath('dist', 'client.js'));
    this.contents.set(`${base}bibsite-theme.js`, disk.packagePath('dist', 'theme.js'));
    this.stylesheets.push(siteLink(`${base}bibsite.css`), ...asList(options.css).map((file) => this.copy(file, 'css')));
    const folder = disk.path(optionOf(options, 'static'));
    // In bibsite's own repository, `static` holds the style sheets that were read above, which must not be copied
    // again.
    if (isStandalone && disk.identityOf(folder) !== disk.identityOf(disk.packagePath('static'))) {
      for (const name of disk.list('tree', folder)) this.add(name, disk.path(folder, name));
    }
  }

  get paths(): string[] {
    return [...this.contents.keys()];
  }

  /** The user's favicon from `static`, or else the icon that bibsite generates. */
  get icon(): string {
    return (
      ['favicon.svg', 'favicon.png', 'favicon.ico'].find((name) => this.contents.has(name)) ?? this.base + OWN_ICON
    );
  }

  add(path: string, file: string): void {
    if (!isLfsPointer(file, this.inputs)) this.contents.set(path, file);
  }

  /** The address of a link that the config gives as a web address, an email address, a file or a page. */
  link(target: string): string | undefined {
    const href = outsideLink(target);
    if (href) return href;
    const path = target.replace(/^\//, '');
    if (this.contents.has(path) || /^[\w/-]+\/$/.test(path)) return siteLink(path);
    const file = this.fileOf(target);
    if (this.inputs.disk.isFile(file)) return isLfsPointer(file, this.inputs) ? undefined : this.copy(file, 'files');
    const message = `${quote(target)} in a person's links is not a web address, an email address or a file`;
    this.inputs.report(warning('missing-attachment', {}, message, 'check the path'));
    return undefined;
  }

  async picture(file: string, shape?: Shape): Promise<Picture | undefined> {
    const image = await shrink(this.fileOf(file), this.inputs, shape);
    if (!image) return undefined;
    const path = `${this.base}images/${image.name}`;
    this.contents.set(path, image.bytes);
    return { src: siteLink(path), width: image.width, height: image.height };
  }

  /**
   * Makes a copy of a picture for link previews on social media, and returns its full address, which those sites
   * require.
   */
  async card(file: string, root: string | undefined, shape: Shape = 'contain'): Promise<string | undefined> {
    const card = root && (await this.picture(file, shape));
    return card ? withRoot(card.src, root) : undefined;
  }

  *parts(): Generator<SitePart> {
    for (const [path, file] of this.contents)
      yield typeof file === 'string' ? copyPart(path, file, this.inputs.disk) : filePart(path, () => file);
  }

  /**
   * Finds a file that the config names. The file may be beside the config, in a folder of attachments, or in `static`.
   */
  fileOf(typed: string): string {
    const { disk, options } = this.inputs;
    const folders = ['', ...asList(optionOf(options, 'files')), optionOf(options, 'static')];
    const [found = disk.path(typed)] = filesNamed(
      disk,
      typed,
      folders.map((folder) => disk.path(folder)),
    );
    return found;
  }

  /**
   * Adds a file to `folder` and returns its link. Two members may each have a cv.pdf, so the second one becomes
   * cv-2.pdf.
   */
  private copy(typed: string, folder: string): string {
    const file = this.inputs.disk.path(typed);
    const name = baseName(file).replace(/[^\w.-]/g, '_');
    const [stem, ext] = [`${this.base}${folder}/${stemOf(name)}`, extensionOf(name)];
    let path = stem + ext;
    for (let count = 2; (this.contents.get(path) ?? file) !== file; count++) path = `${stem}-${count}${ext}`;
    this.add(path, file);
    return siteLink(path);
  }
}

/** A file that is copied as it is. */
export function copyPart(path: string, file: string, disk: Disk): SitePart {
  // Reading the size now makes a preview watch the file for changes, even if nobody has opened the file yet.
  disk.sizeOf(file);
  return filePart(path, () => disk.readLarge(file));
}
