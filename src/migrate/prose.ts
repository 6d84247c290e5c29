import { wordTable } from '../base/collections.js';
import type { JekyllSite, OldPage } from './jekyll/jekyll-site.js';
import { withoutLiquid } from './jekyll/liquid.js';
import { plainText } from './jekyll/plain-text.js';
import type { MovedFiles } from './moved-files.js';

/** The short names that news most often has. */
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
/** Where kramdown and our Markdown differ: it ends HTML at the closing tag, and ours at the next blank line. */
const HTML_BLOCK = /^<(div|section|table|ul|ol|dl)\b(?:(?!<\/\1>$).)*\n[\s\S]*?^<\/\1>/gm;
const HTML_BEFORE_TEXT =
  /^(?:<br ?\/?>|<hr ?\/?>|(?:<(?:h\d|p|div)\b.*)?<\/(?:h\d|p|div|table|ul|ol)>)[ \t]*\n(?=[^\s<])/gm;
const ADDRESS = /(?<=\b(?:href|src)\s?=\s?["'])[^"']+|(?<=\]\()[^)"\n]*[^)"\s]|(?<=^\[[^\]^\n]{1,99}\]: )\S+/gim;

/** Turns what Jekyll's pages say into our Markdown, and brings the files that they link to. */
export class Prose {
  /** Links to places in the old site that are no file: the path, and the page that has it. */
  readonly pageLinks = new Map<string, string>();

  constructor(
    private readonly site: JekyllSite,
    private readonly movedFiles: MovedFiles,
  ) {}

  /** `root` is how a link reaches the site's root from where the text will stand. */
  markdown(text: string, page: OldPage, { canCite = false, root = '/' } = {}): string {
    const { site, movedFiles } = this;
    const plain = text.replace(EMBEDDED, (_, name: string) => {
      movedFiles.leave(`${page.route}: a <${name}> element`);
      return '';
    });
    if (REMOTE_PICTURE.test(plain))
      movedFiles.leave(`${page.route}: pictures that its text still loads from another host`);
    return withoutLiquid(plain, { site, page, canCite, leave: movedFiles.leave })
      .replace(FONT_ICON, '')
      .replace(ATTRIBUTES, '')
      .replace(/(?<![\w/]):([\w+]+):/g, (whole, name: string) => EMOJI.get(name) ?? whole)
      .replace(ADDRESS, (address) => this.relink(address, page).replace(/^\/(?!\/)/, root))
      .replace(HTML_BEFORE_TEXT, '$&\n')
      .replace(HTML_BLOCK, (block) => (block.includes('markdown=') ? block : block.replace(/\n\s*\n/g, '\n')))
      .replace(/\n\s*\n/g, '\n\n')
      .trim();
  }

  /** The lines of a piece of HTML, as text. */
  lines(html: string, page: OldPage): string[] {
    const { site, movedFiles } = this;
    return withoutLiquid(html, { site, page, canCite: false, leave: movedFiles.leave })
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
    this.pageLinks.set(path.replace(/[?#].*/, ''), page.route);
    return path;
  }
}
