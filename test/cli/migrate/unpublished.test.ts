import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, folderWith, read, succeed } from '../../support/files.js';
import { moved, page, paper } from '../../support/old-site.js';
import { describeWith } from '../../support/tools.js';

// Each file says whether Jekyll publishes it, in a word such as PUBLIC_cv or SECRET_cv.

const CONFIG = `
scholar: {bibliography: papers.bib}
collections: {news: {output: true}}
include: [_pages, kept.draft.md]
exclude: ["*.draft.md", "assets/pdf/*-submitted.pdf", _news/named.md, assets/img/me.png, assets/pdf/old, "v[0-9].md", "inner/"]
defaults:
  - {scope: {path: wip}, values: {published: false}}
  - {scope: {path: wip/done}, values: {published: true}}
  - {scope: {path: "_news/*-embargo.md", type: news}, values: {published: false}}
  - {scope: {path: "", type: posts}, values: {published: false}}
`;
const ATTACHMENTS = {
  'assets/pdf/a.pdf': 'PUBLIC_pdf',
  'assets/pdf/submitted.pdf': 'PUBLIC_near',
  'assets/pdf/a-submitted.pdf': 'SECRET_pattern',
  'assets/pdf/deep/b-submitted.pdf': 'SECRET_deep',
  'assets/pdf/old-talk.pdf': 'SECRET_prefix',
  'assets/pdf/~lock.pdf': 'SECRET_lock',
  'inner/a.pdf': 'SECRET_folder',
  'innermost/a.pdf': 'PUBLIC_folder',
};
const news = (word, more = '') => page(`date: 2020-01-01\n${more}`, word);
const SITE = {
  ...ATTACHMENTS,
  '_config.yml': CONFIG,
  '_pages/about.md': page('permalink: /\nprofile: {image: me.png}', 'PUBLIC_about'),
  '_pages/list.md': page('permalink: /publications/', '{% bibliography %}'),
  '_pages/next.draft.md': page('permalink: /next/', 'SECRET_next {% bibliography -f planned %}'),
  '_bibliography/papers.bib':
    paper('PUBLIC_entry') +
    Object.keys(ATTACHMENTS)
      .map((path, index) => paper(`k${index}`, { pdf: `/${path}` }))
      .join(''),
  '_bibliography/planned.bib': paper('SECRET_planned'),
  '_bibliography/reading.bib': paper('SECRET_reading'),
  'assets/img/me.png': 'SECRET_photo',
  'kept.draft.md': page('permalink: /kept/', 'PUBLIC_included'),
  'v1.md': page('', 'SECRET_class'),
  'va.md': page('', 'PUBLIC_class'),
  'off.md': page('published: no', 'SECRET_off'),
  'blank.md': page('published:', 'SECRET_blank'),
  'wip/a.md': page('', 'SECRET_default'),
  'wip/b.md': page('published: true', 'PUBLIC_overruled'),
  'wip/done/c.md': page('', 'PUBLIC_longer'),
  '_drafts/a.md': page('', 'SECRET_draft'),
  '_news/a.md': news('PUBLIC_news'),
  '_news/named.md': news('SECRET_named'),
  '_news/b.draft.md': news('SECRET_matched'),
  '_news/c-embargo.md': news('SECRET_embargo'),
  '_news/_d.md': news('SECRET_underscore'),
  '_news/_drafts/e.md': news('SECRET_drafts'),
  '_news/f.md': news('SECRET_unpublished', 'published: false'),
  '_news/g.md': page('date: 2999-01-01 10:00:00-0400', 'SECRET_future'),
  '_news/2999-01-01-h.md': page('', 'SECRET_later'),
};

const wordsIn = (texts) => [...new Set(texts.join(' ').match(/(?:PUBLIC|SECRET)_[a-z]+/g))].sort();
const PUBLIC = wordsIn(Object.values(SITE)).filter((word) => word.startsWith('PUBLIC'));

function broughtFrom(files) {
  const old = moved({}, folderWith(files));
  return wordsIn([old.text, ...old.files.values()]);
}

test('what Jekyll kept back stays behind, and is listed', () => {
  expect(broughtFrom(SITE)).toEqual(PUBLIC);
  const { left } = moved(SITE);
  for (const name of [
    '_news/named.md',
    'assets/img/me.png',
    'a-submitted.pdf',
    'wip/a.md',
    '_news/g.md',
    'reading.bib',
  ])
    expect(left).toContain(name);
});

test.each([
  ['collections: [news]\nfuture: true', 'date: 2999-01-01', true],
  ['collections: [news]', 'date: 2020-01-01\ndraft: true', false],
  ['collections: [news]', 'date: 2020-01-01\npublished: 2020-01-02', true],
  ['collections: [news]', 'date: 2020-01-01\npublished: 2020-01-02\ndraft: true', false],
  ['collections: [news]', 'date: 2020-01-01\nhidden:\nprivate: yes', false],
  ['collections: [projects]', 'date: 2020-01-01', false],
])('with %j, news with %j comes: %s', (config, frontMatter, expected) => {
  const { paths } = moved({ '_config.yml': config, '_news/a.md': page(frontMatter, 'Text') });
  expect(paths.includes('news/a.md')).toBe(expected);
});

test('a draft in a table of news stays behind', () => {
  const table = '- {date: 2020-01-01, text: PUBLIC_row}\n- {date: 2020-01-02, text: SECRET_row, published: false}';
  expect(broughtFrom({ '_config.yml': '', '_data/news.yml': table })).toEqual(['PUBLIC_row']);
});

test('a file that is only a Git LFS pointer is listed', () => {
  const { left } = moved({
    '_bibliography/papers.bib': paper('a', { pdf: 'a.pdf' }),
    'assets/pdf/a.pdf': 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n',
  });
  expect(left).toMatch(/^assets\/pdf\/a.pdf .*"git lfs pull" in the old site/);
});

/** Stands in for jekyll-scholar: prints the file that the tag names. */
const LIST_TAG = `
class Listing < Liquid::Tag
  def render(context) = File.read("_bibliography/#{@markup[/-f (\\w+)/, 1] || 'papers'}.bib")
end
Liquid::Template.register_tag('bibliography', Listing)
`;

describeWith('jekyll', spawnSync('jekyll', ['--version']).status === 0)('real Jekyll', { tags: 'process' }, () => {
  test('publishes just what is brought', async () => {
    const cwd = folderWith({ ...SITE, '_plugins/listing.rb': LIST_TAG });
    await succeed('jekyll', ['build'], { cwd });
    const built = join(cwd, '_site');
    const published = wordsIn(filesIn(built).map((name) => read(built, name)));
    // Jekyll 4 honours a default of "published: false" for news, but not for pages. We follow what the owner wrote.
    expect(published.filter((word) => word !== 'SECRET_default')).toEqual(broughtFrom(SITE));
  });
});
