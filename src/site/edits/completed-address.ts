import { ORCID_ID } from '../../core/vocabulary/identifiers.js';

/** Pairs of a short form that people type in place of a web address, and its replacement. */
const SHORT_FORMS: readonly (readonly [RegExp, string])[] = [
  [new RegExp(`^${ORCID_ID}$`), 'https://orcid.org/$&'],
  // A Mastodon handle: @mara@example.social
  [/^(@[\w.-]+)@([\w-]+(?:\.[\w-]+)+)$/, 'https://$2/$1'],
  // `example.org/me` lacks its scheme, but `cv.pdf` is a file.
  [/^(?=[\w-]+(?:\.[\w-]+)*\.(?!pdf|html|md)[a-z]{2,}(?:[/?#]|$))/i, 'https://'],
];

/** The full address for what the owner typed as the target of a link. A path or an email address stays as it is. */
export const completedAddress = (typed: string): string =>
  SHORT_FORMS.reduce((address, [pattern, replacement]) => address.replace(pattern, replacement), typed.trim());
