import timers from 'node:timers/promises';
import { memoize } from '../core/base/lazy.js';
import type { Http } from '../site/host.js';
import { FetchFailure } from '../site/http/failure.js';

/** The lower-case variable wins, as in curl. `proxy:3128` without a scheme gives `http://proxy:3128`. */
function proxyFor(scheme: string): string {
  const address = process.env[`${scheme}_proxy`] || process.env[`${scheme.toUpperCase()}_PROXY`] || '';
  return !address || address.includes('://') ? address : `http://${address}`;
}

const hasProxy = (): boolean => Boolean(proxyFor('http') || proxyFor('https'));

const proxyFetch = memoize(async (addresses: string): Promise<typeof fetch> => {
  const [httpProxy, httpsProxy] = JSON.parse(addresses) as string[];
  const undici = await import('undici');
  try {
    // Many proxies open tunnels only to port 443, so plain HTTP is forwarded without a tunnel.
    const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, proxyTunnel: false });
    const request = undici.fetch as (url: unknown, init: object) => Promise<unknown>;
    return (url, init) => request(url, { ...init, dispatcher }) as Promise<Response>;
  } catch {
    throw new FetchFailure('the address of the proxy is not valid', { fix: 'check HTTPS_PROXY and HTTP_PROXY' });
  }
});

export const nodeHttp: Http = {
  async send(url, request) {
    // Node's own `fetch` ignores the proxy variables. undici is slow to load, so it is used only with a proxy. It reads NO_PROXY.
    const send = hasProxy() ? await proxyFetch(JSON.stringify([proxyFor('http'), proxyFor('https')])) : fetch;
    return send(url, request);
  },
  wait: (milliseconds) => timers.setTimeout(milliseconds),
  isProxied: hasProxy,
  variable: (name) => process.env[name],
};
