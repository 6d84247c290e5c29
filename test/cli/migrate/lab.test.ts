import { expect, test } from 'vitest';
import { png } from '../../support/images.js';
import { site, textOf } from '../../support/library.js';
import { moved, page } from '../../support/old-site.js';

const THEMES = ':root {\n  --global-theme-color: #{$pond-color};\n}\n.dark {\n  --global-theme-color: #fff;\n}';

test.each([
  [{ '_sass/_themes.scss': THEMES, '_sass/_variables.scss': '$pond-color:  #0a6 !default;' }, { accent: '#0a6' }],
  [{ '_sass/_themes.scss': THEMES, '_sass/_variables.scss': '$pond-color: darken(#0a6, 5%);' }, undefined],
  [{ '_config.yml': 'accent_color: rgb(0, 128, 255)\nenable_darkmode: false' }, { accent: '#0080ff', mode: 'light' }],
  [{ '_config.yml': 'minima: {skin: dark}' }, { mode: 'dark' }],
  [{ '_config.yml': 'enable_darkmode: true' }, undefined],
])('the look of %j', (files, theme) => expect(moved(files).config.theme).toEqual(theme));

test("a lab's logo, banner and members come, and the site builds", async () => {
  const picture = await png(40, 40);
  const { config, files, left } = moved({
    '_config.yml': 'title: Pond Lab\nlogo: /img/logo.png\nexclude: [img/team/rick.png]',
    'index.md': page('header: {overlay_image: img/pond.png}', 'We study ponds.'),
    'team.md': page('permalink: /team/', '{% for m in site.data.team_members %}{{ m.name }}{{ m.bio }}{% endfor %}'),
    '_data/team_members.yml': `
- {name: Dr. Nora Quill, position: Head, photo: nora.png, bio: Likes *mud*.}
- {name: Rick Roe, photo: rick.png, end: June 2020, about: Left after a quarrel}
- {name: Ada Reed, status: former}
- {name: Ned Next, published: false}
- {name: This could be you!}`,
    '_data/people.yml': '- {name: An Applicant}\n- {name: Another Applicant}',
    ...Object.fromEntries(['logo', 'pond', 'team/nora', 'team/rick'].map((name) => [`img/${name}.png`, picture])),
  });
  expect(config).toMatchObject({
    profile: { logo: 'logo.png', banner: 'banner.png' },
    redirects: { '/team/': '/people/' },
  });
  expect(config.members).toEqual([
    { name: 'Nora Quill', role: 'Head', photo: 'photos/nora-quill.png', bio: 'Likes *mud*.' },
    { name: 'Rick Roe', to: 2020 },
  ]);
  expect(left).toMatch(/former members.*: Ada Reed/);
  const built = await site(Object.fromEntries(files), config);
  expect([built.codes, textOf(built.page('author/nora-quill/'))]).toEqual([[], expect.stringContaining('Likes mud.')]);
});

test("al-folio's profiles and a collection of people give members too", () => {
  const profiles = moved({
    '_pages/people.md': page('profiles: [{name: Nora Quill, content: nora.md}, {name: Rick Roe}, {content: nora.md}]'),
    '_pages/nora.md': 'Likes mud.',
  });
  const collection = moved({
    'people.md': page('', '{% for p in site.people %}{{ p.content }}{% endfor %}'),
    '_people/nora.md': page('name: Nora Quill', 'Likes mud.'),
    '_people/rick.md': page('title: Rick Roe'),
  });
  for (const { config } of [profiles, collection])
    expect(config.members).toEqual([{ name: 'Nora Quill', bio: 'Likes mud.' }, { name: 'Rick Roe' }]);
});
