import { table } from '../../../core/base/collections.js';
import { safeUrl } from '../../../core/text/url.js';
import type { JekyllSite } from '../jekyll/jekyll-site.js';
import { type Mapping, mappingOf, textOf } from '../jekyll/loose-yaml.js';
import { unlessSampleText } from '../sample-text.js';

/**
 * The label of each service, and the start of its profile addresses, to which the owner's id is appended. The keys are
 * setting names without `ENDING` and underscores: `google_scholar_id` is looked up as `googlescholar`.
 */
const SERVICES = table<readonly [label: string, prefix?: string]>({
  email: ['Email', 'mailto:'],
  orcid: ['ORCID', 'https://orcid.org/'],
  scholar: ['Google Scholar', 'https://scholar.google.com/citations?user='],
  googlescholar: ['Google Scholar', 'https://scholar.google.com/citations?user='],
  github: ['GitHub', 'https://github.com/'],
  gitlab: ['GitLab', 'https://gitlab.com/'],
  dblp: ['DBLP', 'https://dblp.org/pid/'],
  arxiv: ['arXiv', 'https://arxiv.org/a/'],
  linkedin: ['LinkedIn', 'https://www.linkedin.com/in/'],
  mastodon: ['Mastodon', 'https://'],
  bluesky: ['Bluesky', 'https://bsky.app/profile/'],
  x: ['X', 'https://x.com/'],
  twitter: ['X', 'https://x.com/'],
  acm: ['ACM DL', 'https://dl.acm.org/profile/'],
  hal: ['HAL', 'https://cv.hal.science/'],
  ieee: ['IEEE Xplore', 'https://ieeexplore.ieee.org/author/'],
  inspirehep: ['INSPIRE', 'https://inspirehep.net/authors/'],
  lattes: ['Lattes', 'http://lattes.cnpq.br/'],
  osf: ['OSF', 'https://osf.io/'],
  publons: ['Publons', 'https://publons.com/a/'],
  researchgate: ['ResearchGate', 'https://www.researchgate.net/profile/'],
  scopus: ['Scopus', 'https://www.scopus.com/authid/detail.uri?authorId='],
  semanticscholar: ['Semantic Scholar', 'https://www.semanticscholar.org/author/'],
  zotero: ['Zotero', 'https://www.zotero.org/'],
  wikidata: ['Wikidata', 'https://www.wikidata.org/wiki/'],
  wikipedia: ['Wikipedia', 'https://wikipedia.org/wiki/User:'],
  stackoverflow: ['Stack Overflow', 'https://stackoverflow.com/users/'],
  huggingface: ['Hugging Face', 'https://huggingface.co/'],
  kaggle: ['Kaggle', 'https://www.kaggle.com/'],
  keybase: ['Keybase', 'https://keybase.io/'],
  medium: ['Medium', 'https://medium.com/@'],
  youtube: ['YouTube', 'https://www.youtube.com/@'],
  instagram: ['Instagram', 'https://www.instagram.com/'],
  facebook: ['Facebook', 'https://www.facebook.com/'],
  telegram: ['Telegram', 'https://telegram.me/'],
  spotify: ['Spotify', 'https://open.spotify.com/user/'],
  blogger: ['Blog'],
  work: ['Work'],
});

const ENDING = /_(?:username|userid|authorid|id|url|profile|handle)$/;
const NO_LINKS = /^(?:rss_icon|cv_pdf)$/;

/** Collects links to the owner's profiles on other sites, from each place where themes keep such settings. */
export function profileLinks(site: JekyllSite): Record<string, string> {
  const { config } = site;
  const socials = mappingOf(site.data('socials'));
  const links = new Map<string, string>();
  const places: Mapping[] = [
    socials,
    config,
    mappingOf(config.author),
    mappingOf(config.social),
    mappingOf(config.owner),
  ];
  for (const place of places) {
    for (const [name, value] of Object.entries(place)) {
      const custom = place === socials ? mappingOf(value) : {};
      const id = unlessSampleText(textOf(custom.url ?? value));
      const [label = textOf(custom.title), prefix] = SERVICES.get(name.replace(ENDING, '').replace(/[_-]/g, '')) ?? [];
      if (!id || links.has(label) || NO_LINKS.test(name) || (!label && place !== socials)) continue;
      const address = label && addressOf(id, prefix);
      if (address) links.set(label, address);
      else site.leaveBehind(`the profile link ${name}: add it to profile.links`);
    }
  }
  return Object.fromEntries(links);
}

function addressOf(id: string, prefix: string | undefined): string | undefined {
  if (prefix === 'mailto:') return /^(?:mailto:)?([^\s:/@]+@[^\s/]+)$/.exec(id)?.[1];
  if (safeUrl(id)) return id;
  if (!prefix || /[\s:]/.test(id)) return undefined;
  // A Mastodon id such as `@user@host` gives `https://host/@user`.
  return prefix + (prefix === 'https://' ? id.replace(/^@?([^@/]+)@([^@/]+)$/, '$2/@$1') : id.replace(/^@/, ''));
}
