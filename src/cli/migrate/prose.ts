import { wordTable } from '../../core/base/collections.js';
import type { JekyllSite, OldPage } from './jekyll/jekyll-site.js';
import { resolveLiquid } from './jekyll/liquid.js';
import { plainText } from './jekyll/plain-text.js';
import type { MovedFiles } from './moved-files.js';

/** The emoji names, as in `:tada:`, that are common in news. */
const EMOJI = wordTable(`tada 🎉  sparkles ✨  smile 😄  smiley 😃  blush 😊  trophy 🏆  star ⭐  star2 🌟  fire 🔥
  rocket 🚀  mortar_board 🎓  books 📚  book 📖  page_facing_up 📄  page_with_curl 📃  memo 📝  scroll 📜  newspaper 📰
  loudspeaker 📢  mega 📣  microphone 🎤  speaking_head 🗣️  clap 👏  wave 👋  +1 👍  thumbsup 👍  heart ❤️  bulb 💡
  confetti_ball 🎊  partying_face 🥳  medal_sports 🏅  1st_place_medal 🥇  airplane ✈️  computer 💻  briefcase 💼
  white_check_mark ✅  warning ⚠️  point_right 👉  email 📧  zap ⚡  robot 🤖  sunglasses 😎`);

const EMBEDDED = /<(script|style|iframe)\b[\s\S]*?<\/\1>/gi;
const REMOTE_PICTURE = /(?:!\[[^\]]*\]\(|\bsrc=["'])https?:/i;
const FONT_ICON = /<i\s[^>]*class=["'][^>]*\b(?:fa|ai|ti)-[^>]*>\s*<\/i>\s*/gi;
/** kramdown's attributes, such as `{:target="_blank"}`. */
const ATTRIBUTES = /\{:[^{}\n]*\}/g;
// Jekyll's Markdown parser, kramdown, ends an HTML block at its closing tag. bibsite's parser ends it at the next blank
// line. So blank lines inside a block are removed, and a blank line is added between a block and the following text.
const HTML_BLOCK = /^<(div|section|table|ul|ol|dl)\b(?:(?!<\/\1>$).)*\n[\s\S]*?^<\/\1>/gm;
const HTML_BEFORE_TEXT =
  /^(?:<br ?\/?>|<hr ?\/?>|(?:<(?:h\d|p|div)\b.*)?<\/(?:h\d|p|div|table|ul|ol)>)[ \t]*\n(?=[^\s<])/gm;
/** `<a href="cv.pdf">` */
const IN_HTML = /(?<=\b(?:href|src)\s?=\s?["'])[^"']+/;
/** `[CV](cv.pdf "Title")` */
const INLINE = /(?<=\]\()[^)"\n]*[^)"\s]/;
/** `[CV]: cv.pdf` */
const DEFINED = /(?<=^\[[^\]^\n]{1,99}\]: )\S+/;
/** Matches the address of a link or picture, in any of the three forms above. */
const LINK_TARGET = new RegExp(`${IN_HTML.source}|${INLINE.source}|${DEFINED.source}`, 'gim');

/** What each step of a migration uses: the old site, the new site's files, and the converter for texts. */
export interface Migration {
  site: JekyllSite;
  movedFiles: MovedFiles;
  prose: ProseConverter;
}

/** Converts the text of Jekyll pages to bibsite's Markdown, and copies the files that the text links to. */
export class ProseConverter {
  /** The addresses in the old site that the converted texts link to, except for those of files that were copied. */
  readonly pageLinks = new Set<string>();

  constructor(
    private readonly site: JekyllSite,
    private readonly movedFiles: MovedFiles,
  ) {}

  /** Converts one text. `root` is the path from the text's new page to the site's root, such as `../`. */
  markdown(text: string, page: OldPage, { canCite = false, root = '/' } = {}): string {
    const { site } = this;
    const plain = text.replace(EMBEDDED, (_, name: string) => {
      site.leaveBehind(`${page.route}: a <${name}> element`);
      return '';
    });
    if (REMOTE_PICTURE.test(plain)) site.leaveBehind(`${page.route}: pictures that are still loaded from another site`);
    return resolveLiquid(plain, { site, page, canCite, leaveBehind: site.leaveBehind })
      .replace(FONT_ICON, '')
      .replace(ATTRIBUTES, '')
      .replace(/(?<![\w/]):([\w+]+):/g, (whole, name: string) => EMOJI.get(name) ?? whole)
      .replace(LINK_TARGET, (address) => this.relink(address, page).replace(/^\/(?!\/)/, root))
      .replace(HTML_BEFORE_TEXT, '$&\n')
      .replace(HTML_BLOCK, (block) => (block.includes('markdown=') ? block : block.replace(/\n\s*\n/g, '\n')))
      .replace(/\n\s*\n/g, '\n\n')
      .trim();
  }

  /** Splits HTML at `<br>`, `<p>` and `<div>`, and returns the lines as plain text. */
  lines(html: string, page: OldPage): string[] {
    const { site } = this;
    return resolveLiquid(html, { site, page, leaveBehind: site.leaveBehind })
      .split(/<\/?(?:br|p|div)\b[^>]*>/i)
      .map(plainText)
      .filter(Boolean);
  }

  /** Returns a link's address in the new site. If the link leads to a file of the old site, the file is copied. */
  private relink(address: string, page: OldPage): string {
    const path = this.site.ownPath(address.trim(), page.address);
    if (path === undefined) return address;
    const published = this.movedFiles.publishLinked(path);
    // A full URL that is not a copied file stays as it is, since it may lead to another project on the same host.
    if (published || address.includes('://')) return published ?? address;
    this.pageLinks.add(path.replace(/[?#].*/, ''));
    return path;
  }
}
