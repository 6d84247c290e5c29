import { wordTable } from '../../core/base/collections.js';
import type { JekyllSite, OldPage } from './jekyll/jekyll-site.js';
import { withoutLiquid } from './jekyll/liquid.js';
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
// kramdown ends a block of HTML at its closing tag, and our Markdown at the next blank line. So blank lines are taken out
// of a block, and one is put between a block and the text that follows it.
const HTML_BLOCK = /^<(div|section|table|ul|ol|dl)\b(?:(?!<\/\1>$).)*\n[\s\S]*?^<\/\1>/gm;
const HTML_BEFORE_TEXT =
  /^(?:<br ?\/?>|<hr ?\/?>|(?:<(?:h\d|p|div)\b.*)?<\/(?:h\d|p|div|table|ul|ol)>)[ \t]*\n(?=[^\s<])/gm;
/** `<a href="cv.pdf">` */
const IN_HTML = /(?<=\b(?:href|src)\s?=\s?["'])[^"']+/;
/** `[CV](cv.pdf "Title")` */
const INLINE = /(?<=\]\()[^)"\n]*[^)"\s]/;
/** `[CV]: cv.pdf` */
const DEFINED = /(?<=^\[[^\]^\n]{1,99}\]: )\S+/;
/** What a link or a picture in Markdown leads to. */
const LINK_TARGET = new RegExp(`${IN_HTML.source}|${INLINE.source}|${DEFINED.source}`, 'gim');

/** The old site, and the means to bring its files and texts. */
export interface Move {
  site: JekyllSite;
  movedFiles: MovedFiles;
  prose: Prose;
}

/** Turns what Jekyll's pages say into our Markdown, and brings the files that they link to. */
export class Prose {
  /** The paths within the old site that the texts link to, apart from files that were brought. */
  readonly pageLinks = new Set<string>();

  constructor(
    private readonly site: JekyllSite,
    private readonly movedFiles: MovedFiles,
  ) {}

  /** `root` is how a link reaches the site's root from where the text will stand. */
  markdown(text: string, page: OldPage, { canCite = false, root = '/' } = {}): string {
    const { site } = this;
    const plain = text.replace(EMBEDDED, (_, name: string) => {
      site.leave(`${page.route}: a <${name}> element`);
      return '';
    });
    if (REMOTE_PICTURE.test(plain)) site.leave(`${page.route}: pictures that its text still loads from another host`);
    return withoutLiquid(plain, { site, page, canCite, leave: site.leave })
      .replace(FONT_ICON, '')
      .replace(ATTRIBUTES, '')
      .replace(/(?<![\w/]):([\w+]+):/g, (whole, name: string) => EMOJI.get(name) ?? whole)
      .replace(LINK_TARGET, (address) => this.relink(address, page).replace(/^\/(?!\/)/, root))
      .replace(HTML_BEFORE_TEXT, '$&\n')
      .replace(HTML_BLOCK, (block) => (block.includes('markdown=') ? block : block.replace(/\n\s*\n/g, '\n')))
      .replace(/\n\s*\n/g, '\n\n')
      .trim();
  }

  /** The lines of some HTML, as plain text. */
  lines(html: string, page: OldPage): string[] {
    const { site } = this;
    return withoutLiquid(html, { site, page, leave: site.leave })
      .split(/<\/?(?:br|p|div)\b[^>]*>/i)
      .map(plainText)
      .filter(Boolean);
  }

  private relink(address: string, page: OldPage): string {
    const path = this.site.ownPath(address.trim(), page.address);
    if (path === undefined) return address;
    const published = this.movedFiles.publishLinked(path);
    // A full address may lead to another project on the same host.
    if (published || address.includes('://')) return published ?? address;
    this.pageLinks.add(path.replace(/[?#].*/, ''));
    return path;
  }
}
