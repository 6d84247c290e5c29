import type { Options } from '../../../core/options/schema.js';
import type { Lists } from '../../load/lists.js';
import type { NewsItem } from '../../load/news.js';
import type { ProfileData } from '../../render/page-data.js';
import type { MemberCard } from '../../render/template-data.js';
import type { ListPageSpec } from '../list-pages.js';
import type { SiteAddresses } from '../site-addresses.js';
import type { Widgets } from '../widgets.js';
import { personData } from './profile.js';

interface Needs {
  lists: Lists;
  widgets: Widgets;
  addresses: SiteAddresses;
  profile: ProfileData;
  options: Pick<Options, 'chart' | 'selected' | 'profile' | 'members' | 'news'>;
  news: readonly NewsItem[];
  members: readonly MemberCard[];
  /** Whether the site is one person's. */
  isPersonal: boolean;
}

const LATEST_NEWS = 5;

/** Whether the front page is more than a list. */
export const isHomepage = ({ profile, members, news }: Pick<Options, 'profile' | 'members' | 'news'>): boolean =>
  Boolean(profile || members?.length || news);

/** The front page: its lists under the profile, the news, the lab's members and the selected works. */
export function frontPage(spec: ListPageSpec, needs: Needs): ListPageSpec {
  const { lists, widgets, addresses, profile, options, news, members } = needs;
  const person = needs.isPersonal ? personData(profile, profile.affiliation[0], spec.path, addresses) : undefined;
  const home = { news: news.slice(0, LATEST_NEWS), members };
  return {
    ...spec,
    everyPage: () => ({ search: widgets.search() }),
    firstPage() {
      const list = lists.selected();
      const isShown = options.selected !== false && list.rows.length > 0;
      return {
        ...(isHomepage(options) && { profile, home }),
        ...spec.firstPage?.(),
        person,
        chart: widgets.ownChart(options.chart ? 1 : 3),
        selected: isShown ? { options: list.options, rows: list.rows, idPrefix: 'bib-selected' } : undefined,
      };
    },
  };
}
