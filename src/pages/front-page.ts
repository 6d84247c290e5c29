import type { Lists } from '../load/lists.js';
import { asList } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import type { ProfileData } from '../render/page-data.js';
import type { Assets } from './files/assets.js';
import type { ListPageSpec } from './list-pages.js';
import type { Pieces } from './pieces.js';

interface Needs {
  lists: Lists;
  pieces: Pieces;
  assets: Assets;
  options: Pick<Options, 'chart' | 'selected' | 'profile'>;
}

/** The front page: its lists under the profile, the chart, the search box and the selected works. */
export async function frontPage(spec: ListPageSpec, { lists, pieces, assets, options }: Needs): Promise<ListPageSpec> {
  const profile = options.profile && (await profileData(options.profile, spec.title, assets));
  return {
    ...spec,
    everyPage: () => ({ search: pieces.search() }),
    firstPage() {
      const list = lists.selected();
      const isShown = options.selected !== false && list.rows.length > 0;
      return {
        profile,
        chart: pieces.ownChart(options.chart ? 1 : 3),
        lists: isShown ? [{ list, rows: list.rows, idPrefix: 'bib-selected' }] : [],
      };
    },
  };
}

async function profileData(
  profile: NonNullable<Options['profile']>,
  title: string,
  assets: Assets,
): Promise<ProfileData> {
  const { name = title, affiliation, photo, links = {}, intro = '' } = profile;
  return {
    name,
    affiliation: asList(affiliation),
    photo: photo ? await assets.picture(photo) : undefined,
    links: Object.entries(links).flatMap(([label, target]) => {
      const href = assets.link(target);
      return href ? { label, href } : [];
    }),
    intro,
  };
}
