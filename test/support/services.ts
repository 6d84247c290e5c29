import { afterEach, vi } from 'vitest';
import { parseOptions } from '../../src/core/options/parse.js';
import { openWorkspace } from '../../src/node/workspace.js';
import { loadCatalog } from '../../src/site/load/catalog.js';
import { withLastSite } from '../../src/site/load/workspace.js';
import { listen } from './browser-kit.mjs';
import { folderWith } from './files.js';

// A loopback mock of the metadata services. All its people and works are invented.

export const ADA = '0000-0000-5555-0019';
export const BEN = '0000-0000-5555-006X';
export const CLEO = '0000-0000-5555-0027';

const box = (value) => (value ? { value: String(value) } : null);
const split = (work) => (work.authors ?? ['Voss, Ada']).map((name) => name.split(', '));
const doiOf = (work) => (work.doi ?? (work.arxiv && `10.48550/arxiv.${work.arxiv}`))?.toLowerCase();
const isAtDatacite = (work) => work.isSoftware || (work.arxiv && !work.doi);

const orcidWork = (work) => ({
  'put-code': work.code,
  'display-index': String(work.displayIndex ?? 0),
  'last-modified-date': box(work.changed ?? 1),
  type: work.orcidType ?? (work.server || !work.venue ? 'preprint' : 'journal-article'),
  title: { title: box(work.title) },
  'journal-title': box(work.orcidVenue ?? work.venue),
  'publication-date': work.year ? { year: box(work.year) } : null,
  'external-ids': {
    'external-id': ['doi', 'arxiv', 'pmid', 'pmc', 'handle']
      .filter((kind) => work[kind])
      .map((kind) => ({
        'external-id-type': kind,
        'external-id-value': work[kind],
        'external-id-relationship': 'self',
      })),
  },
});

const crossrefWork = (work) => ({
  DOI: doiOf(work),
  ...(work.server
    ? { type: 'posted-content', subtype: 'preprint', institution: [{ name: work.server }] }
    : { type: 'journal-article', 'container-title': [work.venue] }),
  title: [work.title],
  author: split(work).map(([family, given]) => ({ family, given })),
  issued: { 'date-parts': [[work.year, work.month]] },
  volume: work.volume,
  page: work.pages,
  abstract: work.abstract && `<jats:p>${work.abstract}</jats:p>`,
  relation: work.publishedAs && { 'is-preprint-of': [{ 'id-type': 'doi', id: work.publishedAs }] },
  'updated-by': Object.entries(work.notices ?? {}).map(([type, DOI]) => ({ type, DOI })),
});

const dataciteWork = (work) => ({
  attributes: {
    doi: doiOf(work),
    titles: [{ title: work.title }],
    creators: split(work).map(([familyName, givenName]) => ({ familyName, givenName })),
    publicationYear: work.year,
    types: { resourceTypeGeneral: work.isSoftware ? 'Software' : 'Preprint' },
    publisher: work.publisher,
    descriptions: [{ descriptionType: 'Abstract', description: work.abstract }],
    relatedIdentifiers: [{ relationType: 'IsVersionOf', relatedIdentifier: work.publishedAs }],
  },
});

const pmcWork = (work) => ({
  pmid: work.pmid,
  doi: work.doi,
  title: `${work.title}.`,
  pubYear: String(work.year),
  authorList: { author: split(work).map(([lastName, firstName]) => ({ lastName, firstName })) },
  journalInfo: { journal: { title: work.venue } },
});

const openalexWork = (work) => ({
  doi: doiOf(work) && `https://doi.org/${doiOf(work)}`,
  ids: { pmid: work.pmid && `https://pubmed.ncbi.nlm.nih.gov/${work.pmid}` },
  cited_by_count: work.citations ?? 0,
  open_access: { oa_url: work.open },
  abstract_inverted_index: work.index,
});

function orcid({ works, people = {} }, [id, section, codes]) {
  const { name = 'Ada Voss', reply } = people[id] ?? {};
  if (reply) return reply;
  const own = works.filter((work) => work.records?.includes(id));
  if (section === 'person') return [200, { name: { 'credit-name': box(name) } }];
  if (!codes)
    return [200, { group: own.map((work) => ({ 'work-summary': [work, ...(work.versions ?? [])].map(orcidWork) })) }];
  const full = (work) => ({
    ...orcidWork(work),
    citation: work.bibtex && { 'citation-type': 'bibtex', 'citation-value': work.bibtex },
    contributors: { contributor: (work.authors ?? []).map((author) => ({ 'credit-name': box(author) })) },
  });
  const asked = own.filter(({ code }) => codes.split(',').includes(String(code)));
  return [200, { bulk: asked.map((work) => ({ work: full(work) })) }];
}

function answer(world, { pathname, searchParams: query }) {
  const [, host, , ...rest] = decodeURIComponent(pathname).split('/');
  if (host === 'pub.orcid.org') return orcid(world, rest);
  const single = rest.join('/').replace(/^doi:/, '');
  const known = world.works.filter(({ isUnregistered }) => !isUnregistered);
  // As the real ones do, it cuts a list at a default size, and keeps no order.
  const among = (works, ids, size, idOf = doiOf) =>
    works
      .filter((work) => ids.includes(idOf(work)))
      .reverse()
      .slice(0, Number(query.get(size) ?? 20));
  const one = (works, wrap) => among(works, [single], '').map((work) => [200, wrap(work)])[0] ?? [404, 'Not found'];
  if (host === 'api.crossref.org') {
    const works = known.filter((work) => !isAtDatacite(work));
    if (single) return one(works, (work) => ({ message: crossrefWork(work) }));
    const dois = query.get('filter').replaceAll('doi:', '').split(',');
    return [200, { message: { items: among(works, dois, 'rows').map(crossrefWork) } }];
  }
  if (host === 'api.datacite.org') {
    const works = known.filter(isAtDatacite);
    if (single) return one(works, (work) => ({ data: dataciteWork(work) }));
    return [200, { data: among(works, query.get('ids').split(','), 'page[size]').map(dataciteWork) }];
  }
  if (host === 'api.openalex.org') {
    if (single) return one(known, openalexWork);
    const [, kind, ids] = /^(\w+):(.*)/.exec(query.get('filter'));
    const idOf = kind === 'doi' ? doiOf : ({ pmid }) => pmid;
    return [200, { results: among(known, ids.split('|'), 'per_page', idOf).map(openalexWork) }];
  }
  const results = among(known, query.get('query').match(/\d+/g), 'pageSize', ({ pmid }) => pmid);
  return [200, { resultList: { result: results.map(pmcWork) } }];
}

/** Call this once in a test file. It returns a function that starts a mock for one test, with its own folder and cache. */
export function mockServices() {
  const open = [];
  afterEach(() => {
    vi.unstubAllEnvs();
    return Promise.all(open.splice(0).map((close) => close()));
  });
  /** A test may change `world`. Its `fault(host)` can return `[status, body, headers]` in place of the reply. */
  return async (world, files = {}) => {
    const requests = [];
    const { origin, close } = await listen((request, response) => {
      const url = new URL(request.url, 'http://localhost');
      const host = url.pathname.split('/')[1];
      requests.push({ host, url: decodeURIComponent(request.url), headers: request.headers });
      const [status, body = '', headers = {}] = world.fault?.(host) ?? answer(world, url);
      response
        .writeHead(status, { 'access-control-allow-origin': '*', ...headers })
        .end(typeof body === 'string' ? body : JSON.stringify(body));
    });
    open.push(close);
    vi.stubEnv('BIBSITE_SERVICES', origin);
    const home = folderWith(files);
    const load = async ({ remembered, ...options }, run) => {
      const opened = openWorkspace({ options: parseOptions({ cacheDir: 'cache', ...options }), home }, run);
      const workspace = withLastSite(opened, { works: [], lists: [], services: remembered });
      const catalog = await loadCatalog(workspace);
      const { all } = workspace.problems;
      const byKey = Object.fromEntries(catalog.publications.map((work) => [work.key, work]));
      const warnings = all.filter(({ severity }) => severity === 'warning');
      const factsInUse = () => workspace.sources.factsInUse(catalog);
      return { ...catalog, factsInUse, byKey, keys: Object.keys(byKey), diagnostics: all, warnings };
    };
    return { requests, home, load };
  };
}

/** An article on Ada's record. */
export const article = (number, more = {}) => ({
  code: number,
  doi: `10.5555/a.${number}`,
  title: `Lichen survey of plot ${number}`,
  venue: 'Made-Up Mycology',
  year: 2020,
  records: [ADA],
  ...more,
});

export const articles = (count) => Array.from({ length: count }, (_, index) => article(index + 1));

/** Chosen fields of an entry as text. */
export const textsOf = (publication, names) => names.split(' ').map((name) => publication.text(name));
