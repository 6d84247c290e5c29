import { expect, test } from 'vitest';
import { allOf, entry, fragment, linksOf, site } from '../../support/library.js';

const X = 'https://example.org';
const doi = '10.5555/mud.2021.7';

test.each([
  [{ doi, url: `${X}/doi/abs/${doi}`, eprint: `${X}/doi/pdf/${doi}` }, 'DOI, PDF'],
  [{ doi, url: `${X}/articles/mud.2021.7` }, 'DOI'],
  [{ doi, url: `${X}/doi/abs/${doi}1` }, 'DOI, example.org'],
  [{ doi, url: `${X}/doi/suppl/${doi}` }, 'DOI, example.org'],
  [{ doi: '10.1109/x.1', url: 'https://ieeexplore.ieee.org/document/1' }, 'DOI'],
  [{ doi, url: 'https://ieeexplore.ieee.org/document/1' }, 'DOI, IEEE Xplore'],
  [{ doi: '10.48550/arXiv.2001.00001' }, 'arXiv'],
  [{ doi: `${X}/doi/full/${doi}?from=1` }, 'DOI'],
  [{ doi: `${X}/articles/10.5555%2FS1/epdf` }, 'DOI'],
  [{ doi: 'https://zenodo.org/records/12' }, 'Zenodo'],
  [{ doi: '10.5555/S1(21)1', url: `${X}/record?doi=10.5555%2fS1%2821%291&a=1` }, 'DOI'],
  [{ doi, pmid: doi }, 'DOI'],
  [{ pmid: 'PMC12' }, ''],
  [{ website: `${X}/a.pdf` }, 'PDF'],
  [{ website: `${X}/a`, slides: `${X}/b.pdf` }, 'Slides, Website'],
  [{ url: `${X}/a ${X}/b` }, 'example.org, Link 2'],
  [{ doi: '10/abc12' }, 'DOI'],
  [{ doi: '10/abc12', url: `https://doi.org/${doi}` }, 'DOI'],
  [{ doi, url: 'https://doi.org/10.31234/osf.io/abcde' }, 'DOI, PsyArXiv'],
  [{ doi, url: 'https://doi.org/10.5555/other' }, 'DOI, DOI 2'],
  [{ pmid: 1, url: 'http://www.ncbi.nlm.nih.gov/pubmed/1' }, 'PubMed'],
  [{ url: 'http://www.ncbi.nlm.nih.gov/pubmed/1' }, 'PubMed'],
  [{ url: 'https://notgithub.com/a' }, 'notgithub.com'],
  [{ zbmath: 7, zbl: '1500.1' }, 'zbMATH'],
  [{ url: 'https://openreview.net/pdf?id=a' }, 'PDF'],
  [{ pdf: `${X}/a`, pdflink2: 'https://aclanthology.org/a.pdf', pdf3: `${X}/b` }, 'PDF, PDF (ACL Anthology), PDF 3'],
  [{ preprint: `${X}/a`, repository: `${X}/b`, youtube: `${X}/c` }, 'Preprint, Repository, Video'],
  [{ erratum: '10.5555/e', press_release: `${X}/b`, code_url: `${X}/c` }, 'Code, Erratum, Press release'],
  [{ preprint: 'yes', presentation: 'oral', openaccess: 'true' }, ''],
  [{ overleaf: `${X}/a`, 'bdsk-url-1': `${X}/b`, _slides: `${X}/c`, opturl: `${X}/d`, biburl: `${X}/e` }, ''],
  [{ openaccess: `${X}/a` }, 'Free copy'],
  [{ openaccess: `${X}/a`, url: `${X}/b.pdf` }, 'PDF'],
])('%j links to %s', async (fields, labels) =>
  expect(allOf(await fragment(entry('k', fields)), /class="bib-link [^>]*>(.*?)</g).join(', ')).toBe(labels),
);

test.each(['PMC12', '12'])('pmc = %s', async (pmc) =>
  expect(linksOf(await fragment(entry('k', { pmc })))).toEqual(['PMC https://www.ncbi.nlm.nih.gov/pmc/articles/PMC12']),
);

test('a field that may hold a word publishes a file that is there, and a missing one is only advice', async () => {
  const { page, diagnostics } = await site({
    'bib/a.bib': entry('k', { pdflink1: '/files/a.pdf', preprint: 'gone.pdf' }),
    'files/a.pdf': 'paper',
  });
  expect(page('pub/k/a.pdf')).toBe('paper');
  expect(diagnostics.map(({ code, severity }) => `${severity} ${code}`)).toEqual(['note missing-attachment']);
});
