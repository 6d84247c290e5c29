/** Phrases from the sample content of al-folio, Academic Pages and Jekyll, which many owners never remove. */
const SAMPLE_TEXTS = [
  /\b(?:you|example|your-email)@(?:example|domain)\.com\b/,
  /^You R\. Name$|^blank$|^Your awesome title$/,
  /qc6CJjYAAAAJ|^1010907$|alberteinstein\.com|example_pdf\.pdf|alshedivat\.github\.io|^jekyll(?:rb)?$/,
  /^Affiliations\. Address\./,
  /555 your office number|123 your address street|Your City, State 12345/,
  /whitespace theme for academics|^Write an awesome description/,
  /^Write your biography here|^Put your address \/ P\.O\. box|^Link to your social media connections/,
  /^For now, this page is assumed to be a static|^This is the base Jekyll theme/,
  /^a post (?:with|that)\b|^a distill-style|^displaying beautiful tables|^project \d+$|^Every project has a beautiful/i,
  /^This is a page not in th|^## Locations of key files|^A variety of common markup|^This is a sample blog post/,
  /^A simple inline announcement|^A long announcement with details$/,
];

export const isSampleText = (text: string): boolean => SAMPLE_TEXTS.some((pattern) => pattern.test(text));

export const unlessSampleText = (text: string): string => (isSampleText(text) ? '' : text);
