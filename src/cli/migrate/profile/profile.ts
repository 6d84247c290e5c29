import type { Options } from '../../../core/options/schema.js';
import { safeUrl } from '../../../core/text/url.js';
import type { JekyllSite, OldPage } from '../jekyll/jekyll-site.js';
import { firstText, mappingOf, textOf } from '../jekyll/loose-yaml.js';
import { plainText } from '../jekyll/plain-text.js';
import type { Migration } from '../prose.js';
import { isSampleText, unlessSampleText } from '../sample-text.js';
import { profileLinks } from './profile-links.js';

/**
 * Where themes keep each fact, in order of preference. `site` is the config, and `page` is the about page's front
 * matter.
 */
const PLACES = {
  name: 'site.author.name site.owner.name site.name site.author site.title',
  affiliation: 'page.subtitle page.description site.author.affiliation site.affiliation site.author.bio site.bio',
  role: 'site.author.title site.author.position',
  photo: 'page.profile.image site.author.avatar site.author.image site.owner.avatar site.picture site.avatar',
  logo: 'site.logo site.logo.path site.navbar_logo',
  banner: 'page.header.overlay_image page.header.image page.banner page.cover-img site.banner site.header_image',
  contact: 'page.profile.more_info page.profile.address',
};
/** `![Me](me.jpg)` or `<img src="me.jpg">` */
const PICTURE = /!\[[^\]]*\]\(([^)\n]+)\)|<img\s[^>]*?\bsrc="([^"]+)"[^>]*>/i;

/** Finds the address in a picture's target, which may also contain Liquid or a title. */
const IMAGE_ADDRESS = /(?:https?:)?[\w/.~-]+\.(?:jpe?g|png|webp)/i;

/** The front page, or the about page if the front page has no text of its own. */
export function aboutPage({ pages }: JekyllSite): OldPage | undefined {
  const candidates = [
    ...pages.filter(({ address }) => address === '/'),
    ...pages.filter(({ address }) => /^\/about(?:\/|\.html)?$/.test(address)),
  ];
  return candidates.find((page) => page.data.profile || openingOf(page)) ?? candidates[0];
}

export function readProfile(about: OldPage | undefined, migration: Migration): NonNullable<Options['profile']> {
  const { site, movedFiles, prose } = migration;
  const page = about ?? { route: '', address: '/', data: {}, body: '', isHtml: false };
  const fact = (name: keyof typeof PLACES): string =>
    firstText({ site: site.config, page: page.data }, PLACES[name], (text) => !isSampleText(plainText(text)));
  const parts = ['first_name', 'middle_name', 'last_name'].map((part) => textOf(site.config[part]));

  // If the theme has no setting for the photo, the first picture on the page is used.
  const [shown = '', inMarkdown, inHtml] = (!page.data.profile && PICTURE.exec(page.body)) || [];
  const picture = fact('photo') || (IMAGE_ADDRESS.exec(inMarkdown ?? inHtml ?? '')?.[0] ?? '');
  const photo = movedFiles.picture(picture, 'photo');

  const opening = openingOf(page).replace(photo ? shown : '', '');
  if (!page.body.endsWith(openingOf(page).trimEnd()) || (page.isHtml && !opening && page.body))
    site.leaveBehind(`${page.route}: everything after its opening text`);
  // Empty lines are dropped, and so are lines that end in a colon, such as "Office:".
  const contact = fact('contact')
    .split(/<\/?(?:br|p|div|font)\b[^>]*>/i)
    .filter((line) => /[^:]$/.test(plainText(line)))
    .map((line) => line.replace(/\s+/g, ' ').trim());
  const paragraphs = [...opening.split(/\n\s*\n/).filter((text) => !isSampleText(text)), contact.join('<br>\n')];
  const cv = cvOf(migration);
  return {
    name: plainText(unlessSampleText(parts.filter(Boolean).join(' ')) || fact('name')),
    affiliation: prose.lines(`${fact('role')}<br>${fact('affiliation')}`, page),
    photo,
    logo: movedFiles.picture(fact('logo'), 'logo'),
    banner: movedFiles.picture(fact('banner'), 'banner'),
    intro: prose.markdown(paragraphs.join('\n\n'), page),
    links: { ...profileLinks(site), ...(cv && { CV: cv }) },
  };
}

/** The introduction on an about page: all its text in al-folio, and its first section in other themes. */
function openingOf({ body, data, isHtml }: OldPage): string {
  const [text = ''] = body.split(/(?:^(?:#+ |<h\d).*\s*)?\{%-?\s*bibliography\b/m);
  if (data.profile || data.layout === 'about') return text.trim();
  const sections = text.split(isHtml ? /<h[12]\b/i : /^#+ .*|^.+\n[=-]{3,}$/m);
  const paragraphs = (section: string): string =>
    [...section.matchAll(/<p\b[^>]*>([\s\S]*?)<\/p>/gi)]
      .map(([, inner = '']) => inner.replace(/\s+/g, ' ').trim())
      .filter((inner) => plainText(inner).length > 80)
      .join('\n\n');
  const saysSomething = (section: string): boolean =>
    /\p{L}/u.test(plainText(section.replace(PICTURE, '').replace(/\{[{%].*[%}]\}/g, '')));
  return (isHtml ? sections.map(paragraphs) : sections).find(saysSomething)?.trim() ?? '';
}

export const cvPage = ({ pages }: JekyllSite): OldPage | undefined =>
  pages.find(({ data, address }) => data.cv_pdf || /^\/(?:cv|resume|vita)(?:\/|\.html)?$/i.test(address));

/** Copies the PDF of the owner's CV, and returns its address. */
function cvOf({ site, movedFiles }: Migration): string | undefined {
  const page = cvPage(site);
  const settings = [page?.data, mappingOf(site.data('socials')), site.config];
  const linked = /[\w/.-]*(?:cv|resume|vita)[\w.-]*\.pdf/i.exec(page?.body ?? '')?.[0];
  const named = [...settings.map((data) => textOf(data?.cv_pdf)), linked ?? ''].find(unlessSampleText);
  if (!named) return undefined;
  const address = movedFiles.publish(site.find(site.ownPath(named) ?? named, ['assets/pdf', ''])) ?? safeUrl(named);
  if (!address) site.leaveBehind(`the CV ${named}, which is not in the old site's folder`);
  return address;
}
