import { expect, test } from 'vitest';
import { moved, page, paper } from '../../support/old-site.js';

const about = (frontMatter, body) => ({ '_pages/about.md': page(`layout: about\npermalink: /\n${frontMatter}`, body) });
const introOf = (body, files = {}) => moved({ ...about('', body), ...files });

test.each([
  ['first_name: Nora\nmiddle_name: J.\nlast_name: Quill\ntitle: blank', 'Nora J. Quill', undefined],
  ['name: Nora Quill\ntitle: Pond notes', 'Nora Quill', 'Pond notes'],
  ['author:\n  name: Nora Quill', 'Nora Quill', undefined],
  ['title: Nora Quill\ntitle: Nora  Quill', 'Nora Quill', undefined],
])('the name in %j', (settings, name, title) => {
  const { config } = moved({ '_config.yml': settings });
  expect([config.profile.name, config.me, config.title]).toEqual([name, name, title]);
});

test('me holds only names that are authors', () => {
  const meOf = (settings, bib = paper('a')) =>
    moved({ '_config.yml': settings, '_bibliography/papers.bib': bib }).config.me;
  expect(meOf('title: Pond Lab')).toBeUndefined();
  expect(meOf('title: Pond Lab\nscholar: {last_name: [Quill, Roe], first_name: [Nora, Rick]}')).toEqual([
    'Nora Quill',
    'Rick Roe',
  ]);
  expect(meOf('scholar: {last_name: Roe, first_name: Rita}')).toBeUndefined();
  const withSample = paper('a') + paper('e', { author: 'Einstein, Albert' });
  const sample = 'scholar: {last_name: [Einstein], first_name: [Albert, A.]}';
  expect(meOf(`name: Nora Quill\n${sample}`, withSample)).toBe('Nora Quill');
  expect(meOf(sample, withSample)).toBe('Albert Einstein');
});

test.each([
  ['title: Pond Lab', 'Pond Lab', undefined],
  ['title: The Pond Group\nfirst_name: Nora\nlast_name: Quill', 'The Pond Group', undefined],
  ['title: blank\nfirst_name: Pond\nlast_name: Lab', 'Pond Lab', undefined],
  ['title: PONDS', 'PONDS', 'PONDS'],
  ['title: Nora Labrador', 'Nora Labrador', 'Nora Labrador'],
])("a lab's title stays the title and the heading: %j", (settings, title, name) => {
  const { config } = moved({ '_config.yml': settings });
  expect([config.title, config.profile?.name]).toEqual([title, name]);
});

test('every spelling in scholar.last_name is the owner, also one that no paper has yet', () => {
  const authors = ['Quill, Nora', 'Quill-Roe, N.', 'van Fen, Nora', 'Quill-Roe, Ned', 'Reed, Nora'];
  const { config } = moved({
    '_config.yml': 'name: Nora Quill\nscholar: {last_name: [Quill, Quill-Roe, van Fen, Moor], first_name: [Nora, N.]}',
    '_bibliography/papers.bib': authors.map((author, index) => paper(`k${index}`, { author })).join(''),
  });
  expect([config.me, config.aliases]).toEqual([
    'Nora Quill',
    { 'Nora Quill': ['Nora Quill-Roe', 'Nora van Fen', 'Nora Moor'] },
  ]);
});

test('affiliation, photo and address', () => {
  const { config, file } = moved({
    ...about(
      'subtitle: <a href="#">Pond &amp; Reed</a><br>Mudford\nprofile:\n  image: me.JPG\n  more_info: >\n    <p>Room 2</p>\n    <p>Mudford</p>',
      'Hello.',
    ),
    'assets/img/me.JPG': 'picture',
  });
  expect(config.profile).toEqual({
    affiliation: ['Pond & Reed', 'Mudford'],
    photo: 'photo.jpg',
    intro: 'Hello.\n\nRoom 2<br>\nMudford',
  });
  expect(file('photo.jpg')).toBe('picture');
});

test('links come from every place, once, and an id stays as typed', () => {
  const { config, left } = moved({
    '_data/socials.yml':
      'scopus_id: 0012345678901234567890\nmastodon_username: "@nora@pond.example"\nrss_icon: true\nwechat_qr: qr.png\nlab:\n  title: Lab\n  url: https://lab.example\ngithub_username: nora',
    '_config.yml':
      'email: nora@example.org\ngithub_username: older\ntwitter_username:\norcid_id: https://orcid.org/0000-0000-5555-0019\nwork_url: javascript:alert(1)\nsocial: {google_scholar: abc}',
  });
  expect(config.profile.links).toEqual({
    Scopus: 'https://www.scopus.com/authid/detail.uri?authorId=0012345678901234567890',
    Mastodon: 'https://pond.example/@nora',
    Lab: 'https://lab.example',
    GitHub: 'https://github.com/nora',
    Email: 'nora@example.org',
    ORCID: 'https://orcid.org/0000-0000-5555-0019',
    'Google Scholar': 'https://scholar.google.com/citations?user=abc',
  });
  expect(left).toMatch(/link wechat_qr.*\n.*link work_url/);
});

test("the template's own samples stay behind, and what the owner wrote beside them comes", () => {
  const { config, paths } = moved({
    '_config.yml':
      'email: you@example.com\nscholar_userid: qc6CJjYAAAAJ\nurl: https://alshedivat.github.io\ncollections: [news]',
    ...about(
      "subtitle: <a href='#'>Affiliations</a>. Address. Etc.",
      'Write your biography here.\n\nI write biographies.',
    ),
    '_news/one.md': page('date: 2015-10-22', 'A simple inline announcement.'),
  });
  expect([config.profile, config.url, paths]).toEqual([
    { intro: 'I write biographies.' },
    undefined,
    ['bib/papers.bib'],
  ]);
});

test.each([
  ['[CV]({{ "/assets/my cv.pdf" | relative_url }}){:target="_blank"}', '[CV](/assets/my%20cv.pdf)'],
  ["[CV]({{ 'my cv.pdf' | prepend: '/assets/' | prepend: site.baseurl }})", '[CV](/assets/my%20cv.pdf)'],
  [
    '<a href="{{ site.url }}{{ site.baseurl }}/assets/my%20cv.pdf#page=2">CV</a>',
    '<a href="/assets/my%20cv.pdf#page=2">CV</a>',
  ],
  ['[CV](https://www.example.org/~nora/assets/my%20cv.pdf "Mine")', '[CV](/assets/my%20cv.pdf "Mine")'],
  ['[CV](/~nora/assets/my%20cv.pdf)', '[CV](/assets/my%20cv.pdf)'],
  ['{% include figure.liquid path="assets/my cv.pdf" title="A" %}', '<img src="/assets/my%20cv.pdf" alt="A">'],
])('a linked file comes along: %s', (typed, expected) => {
  const { config, paths, left } = introOf(typed, {
    '_config.yml': 'url: https://example.org\nbaseurl: /~nora',
    'assets/my cv.pdf': 'cv',
    'assets/other.pdf': 'other',
  });
  expect([config.profile.intro, paths, left]).toEqual([
    expected,
    ['bib/papers.bib', 'static/assets/my cv.pdf'],
    'other texts and documents: assets/other.pdf',
  ]);
});

test.each([
  ['Done :tada: at 10:30:00 :unheard_of:', 'Done 🎉 at 10:30:00 :unheard_of:', /^$/],
  ['A<!-- old -->{% comment %}x{% endcomment %}\n[comment]: <> (y)', 'A', /^$/],
  ['[tool](https://example.org/tool/) [top](#top)', '[tool](https://example.org/tool/) [top](#top)', /^$/],
  [
    '<h3>2021</h3>\n* a\n\n<div>b</div>\n\nc\n\n<div>\n\n    <p>d</p>\n</div>',
    '<h3>2021</h3>\n\n* a\n\n<div>b</div>\n\nc\n\n<div>\n    <p>d</p>\n</div>',
    /^$/,
  ],
  ['<div markdown="1">\n\n*a*\n\n</div>', '<div markdown="1">\n\n*a*\n\n</div>', /^$/],
  ['![a](https://other.example/a.png)', '![a](https://other.example/a.png)', /loaded from another site/],
  ['A\n\n## Papers\n{% bibliography %}\n\nB', 'A', /everything after its opening text/],
  ['[more](projects/)', '[more](/projects/)', /link to: \/projects\//],
  ['A {% include map.html %}', 'A', /about.md: "\{% include map.html %\}"/],
  ['A {% for x in site.data.y %}<li>{{ x }}</li>{% endfor %}', 'A', /about.md: "\{% for x/],
  ['A {{ site.time | date: "%Y" }}{{ site.constructor }}', 'A', /site.time.*\n.*site.constructor/],
  ['A <script src="https://example.org/x.js"></script>', 'A', /a <script> element/],
])('the introduction %j', (typed, expected, told) => {
  const { config, left } = introOf(typed, { '_config.yml': 'url: https://example.org' });
  expect(config.profile.intro).toBe(expected);
  expect(left).toMatch(told);
});

test('in another theme, the about page gives its picture and its first section', () => {
  const { config, left } = moved({
    'index.html': page('layout: home'),
    'about.md': page(
      'title: About',
      '![Me]({{ site.baseurl }}/img/me.png)\n\n## Hello\n\nI study ponds.\n\n## Talks\n\nMany.',
    ),
    'img/me.png': 'picture',
  });
  expect(config.profile).toEqual({ photo: 'photo.png', intro: 'I study ponds.' });
  expect([config.redirects['/about.html'], left]).toEqual(['/', 'about.md: everything after its opening text']);
});

test('news is dated, can cite, and keeps its pages; a site in two languages gives its main one', () => {
  const { config, file, paths, left } = moved({
    '_config.yml': 'languages: [de, en]\ndefault_lang: de\ncollections: [news]',
    '_news/de/short.md': page('layout: post\ndate: 2024-1-5 09:00:00-0400\ninline: true', 'See {% cite a %}.'),
    '_news/de/2023-02-03-long.html': page('title: <em>Long</em>', '<p>Text</p>'),
    '_news/de/draft.md': page('date: 2024-01-06\npublished: false', 'No'),
    '_news/de/undated.md': page('inline: true', 'When?'),
    '_news/en/short.md': page('date: 2024-01-05', 'English'),
    '_data/news.yml': '- {date: 3. Feb 2020, title: Then, headline: Old}',
  });
  expect(paths.filter((path) => path.startsWith('news/')).map(file)).toEqual([
    '---\ndate: 2023-02-03\ntitle: Long\n---\n\n<p>Text</p>\n',
    '---\ndate: 2024-01-05 09:00:00-0400\ninline: true\n---\n\nSee {% cite a %}.\n',
    '---\ndate: 2020-02-03\ninline: true\n---\n\n**Then** Old\n',
  ]);
  expect(config).toMatchObject({ news: 'news', language: 'de', redirects: { '/news/de/2023-02-03-long/': '/news/' } });
  expect(left).toMatch(
    /^languages.*: en\nother.*: _news\/en\/short.md\ndrafts.*: _news\/de\/draft.md\n_news\/de\/undated.md: news with no date$/,
  );
});

test.each(['True', 'yes'])('news with "inline: %s" is inline', (value) => {
  const { config, file } = moved({
    '_config.yml': 'collections: [news]',
    '_news/a.md': page(`date: 2020-01-01\ninline: ${value}`, 'Text'),
  });
  expect(file('news/a.md')).toContain('inline: true');
  expect(config.redirects).toEqual({ '/publications/': '/' });
});

test('news that was switched off is brought, and not shown', () => {
  const { config, paths, left } = moved({
    '_config.yml': 'collections: [news]',
    ...about('announcements: {enabled: false}'),
    '_news/a.md': page('date: 2024-01-05', 'Text'),
  });
  expect([config.news, paths.at(-1), left]).toEqual([undefined, 'news/a.md', expect.stringContaining('switched off')]);
});

test('swapped names under scholar give no alias', () => {
  const { config } = moved({
    '_config.yml': 'name: Nora Quill\nscholar: {last_name: [Nora, N.], first_name: [Quill]}',
  });
  expect([[config.me].flat(), config.aliases]).toEqual([['Nora Quill'], undefined]);
});

test.each([
  ['https://example.org/~nora/me.jpg', 'photo.jpg'],
  ['https://other.example/~nora/me.jpg', undefined],
])("the about page's first picture, at %s, gives the photo %s", (address, photo) => {
  const { config } = moved({
    '_config.yml': 'url: https://example.org\nbaseurl: /~nora',
    'index.md': page('title: Home', `![Me](${address})\n\nI study ponds.`),
    'me.jpg': 'picture',
  });
  expect(config.profile.photo).toBe(photo);
});
