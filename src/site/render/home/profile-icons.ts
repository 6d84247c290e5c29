import {
  siArxiv,
  siBluesky,
  siDblp,
  siGithub,
  siGitlab,
  siGooglescholar,
  siHal,
  siHuggingface,
  siInspire,
  siMastodon,
  siOrcid,
  siResearchgate,
  siScopus,
  siSemanticscholar,
  siX,
  siYoutube,
} from 'simple-icons';

// SVG paths in a square of 24 units. The brands' icons are from Simple Icons (CC0), and only the imported ones are
// compiled in.

const LETTER = 'M1 4h22v1.6l-11 7.6L1 5.6zm0 4 11 7.6L23 8v12H1z';
const SHEET = 'M4 1h9v7h7v15H4zm10.5 0L20 6.5h-5.5zM7 12v1.5h10V12zm0 4v1.5h10V16z';
const ARROW = 'M2 5h9v2.2H4.2v12.6h12.6V13H19v9H2zm12-3h8v8h-2.2V5.8l-8.5 8.5-1.6-1.6 8.5-8.5H14z';
const LINKEDIN =
  'M1 1v22h22V1zm3.5 3.5h3v3h-3zm0 4.7h3v10.3h-3zm5 0h3v1.4c1.5-2.4 7-2.7 7 3v5.9h-3v-5.3c0-3-4-3-4 0v5.3h-3z';

/**
 * The first row whose pattern matches an address gives the icon. `https://` and `www.` are removed from the address
 * first.
 */
const ICONS: readonly (readonly [RegExp, kind: string, path: string])[] = [
  [/^mailto:/, 'email', LETTER],
  [/^orcid\.org\//, 'orcid', siOrcid.path],
  [/^scholar\.google\.[a-z.]{2,6}\//, 'scholar', siGooglescholar.path],
  [/^github\.com\//, 'github', siGithub.path],
  [/^gitlab\.com\//, 'gitlab', siGitlab.path],
  [/^dblp\.(?:org|uni-trier\.de|dagstuhl\.de)\//, 'dblp', siDblp.path],
  [/^arxiv\.org\//, 'arxiv', siArxiv.path],
  [/^(?:\w\w\.)?linkedin\.com\//, 'linkedin', LINKEDIN],
  [/^bsky\.app\//, 'bluesky', siBluesky.path],
  [/^(?:twitter|x)\.com\//, 'x', siX.path],
  [/^researchgate\.net\//, 'researchgate', siResearchgate.path],
  [/^semanticscholar\.org\//, 'semanticscholar', siSemanticscholar.path],
  [/^scopus\.com\//, 'scopus', siScopus.path],
  [/^inspirehep\.net\//, 'inspire', siInspire.path],
  [/^(?:cv\.)?hal\.science\//, 'hal', siHal.path],
  [/^huggingface\.co\//, 'huggingface', siHuggingface.path],
  [/^youtube\.com\//, 'youtube', siYoutube.path],
  // Mastodon has many hosts, so it is recognised by the form `HOST/@NAME`. The excluded sites use the same form.
  [
    /^(?!(?:medium|tiktok|threads|substack|unsplash|observablehq|hackmd|replit)\.)[\w.-]+\/@\w+\/?$/,
    'mastodon',
    siMastodon.path,
  ],
  [/\.pdf$/, 'file', SHEET],
];

export function iconOf(href: string): { kind: string; icon: string } {
  const address = href.toLowerCase().replace(/^https?:\/\/(?:www\.)?/, '');
  const [, kind = 'other', icon = ARROW] = ICONS.find(([pattern]) => pattern.test(address)) ?? [];
  return { kind, icon };
}
