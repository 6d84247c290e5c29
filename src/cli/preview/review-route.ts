import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Refusal, Review } from './review.js';
import { type Findings, reviewPage } from './review-page.js';

export const REVIEW_PATH = '/_review/';
const LARGEST_FORM_BYTES = 8000;

export interface ReviewSource {
  review: Review;
  findings(): Findings;
  /** Resolves once the preview has followed a change. */
  rebuilt(): Promise<unknown>;
}

/** Shows the review page, and takes its forms. `script` reloads the page after a build. */
export async function answerReview(
  request: IncomingMessage,
  response: ServerResponse,
  { review, findings, rebuilt }: ReviewSource,
  script: string,
): Promise<void> {
  const { origin, host, 'sec-fetch-dest': use = 'document', 'content-length': length } = request.headers;
  const refuse = (): void =>
    void response.writeHead(403, { 'content-type': 'text/plain' }).end(`Open ${REVIEW_PATH} again, and answer there\n`);
  const show = (refusal?: Refusal): void => {
    const page = reviewPage(review, findings(), { refusal, script });
    response.writeHead(refusal ? 409 : 200, headersFor(script)).end(page);
  };
  // The site's own pages have this origin too, and their scripts must not read the token.
  if (use !== 'document') return refuse();
  if (request.method !== 'POST') return show();
  if (origin !== `http://${host}` || !(Number(length) <= LARGEST_FORM_BYTES)) return refuse();
  const form = new URLSearchParams(await text(request));
  if (form.get('token') !== review.token) return refuse();

  const outcome = review.submit(form, findings().questions);
  if (typeof outcome === 'object') return show(outcome);
  if (outcome) await rebuilt();
  const place = form.get('back') || form.get('id');
  response.writeHead(303, { location: `${REVIEW_PATH}#${encodeURIComponent(place ?? '')}` }).end();
}

/** No other page may frame this one or keep a handle on its window, and it runs no script but ours. */
const headersFor = (script: string): Record<string, string> => ({
  'content-type': 'text/html;charset=utf-8',
  'cache-control': 'no-store',
  'cross-origin-opener-policy': 'same-origin',
  'content-security-policy': [
    "default-src 'none'",
    "style-src 'unsafe-inline'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    "connect-src 'self'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; '),
});
