/**
 * The proxy's part of a host name: `ezproxy` in `www-mud-example.ezproxy.mudford.example`. The real host comes before
 * it.
 */
const PROXY = String.raw`[a-z\d-]*(?:proxy|ezp)[a-z\d-]*`;
const MAY_BE_A_PROXY = /^https?:\/\/(?=[^/]{1,150}(?:\/|$))[^/]*(?:proxy|ezp|oclc|openathens)/i;
/** A proxy's login address, such as `https://ezproxy.mudford.example/login?url=https://mud.example/1`. */
const LOGIN =
  /^https?:\/\/[^/]*(?:proxy|ezp|\.idm\.oclc\.org|openathens)[^/]*\/(?:login|redirector\/[^?]*)\?(?:[^&]*&)?q?url=(https?(?::|%3A).+)$/i;
const IN_HOST = new RegExp(
  String.raw`^(https?://)(?:0-)?([a-z\d.-]+?)\.(?:(?:${PROXY})\.[a-z\d-]+\.[a-z\d.-]+|[a-z\d-]+\.idm\.oclc\.org)(?::\d+)?(?=/|$)`,
  'i',
);
const ENDS_AS_A_HOST = /\.(?:com|org|net|edu|gov|io|info|example|[a-z]{2})$/i;

/** Returns the real address behind a library's proxy. Any other address is returned unchanged. */
export function withoutProxy(address: string): string {
  if (!MAY_BE_A_PROXY.test(address)) return address;
  const target = LOGIN.exec(address)?.[1];
  if (target) return /^https?%3A/i.test(target) ? (new URLSearchParams(`url=${target}`).get('url') ?? address) : target;
  return address.replace(IN_HOST, (whole, scheme: string, host: string) => {
    // With https, a proxy replaces the dots of the host with hyphens, and doubles the host's own hyphens.
    const real = host.includes('.') ? host : host.replace(/--?/g, (hyphens) => (hyphens === '-' ? '.' : '-'));
    return ENDS_AS_A_HOST.test(real) ? scheme + real : whole;
  });
}
