import type { Options } from '../../../core/options/schema.js';
import type { Lists } from '../../load/lists.js';
import type { NewsItem } from '../../load/news.js';
import type { FrontPageData, HomeData, ProfileData } from '../../render/page-data.js';
import type { MemberCard } from '../../render/template-data.js';
import type { ListPageSpec } from '../list-pages.js';
import type { SiteAddresses } from '../site-addresses.js';
import type { Widgets } from '../widgets.js';
import { personData } from './profile.js';

interface FrontPageInputs {
  lists: Lists;
  widgets: Widgets;
  addresses: SiteAddresses;
  profile: ProfileData;
  options: Pick<Options, 'chart' | 'selected' | 'profile' | 'members' | 'news' | 'listPage'>;
  news: readonly NewsItem[];
  members: readonly MemberCard[];
  /** Whether the site belongs to one person. */
  isPersonal: boolean;
}

const LATEST_NEWS = 5;

/** Whether the front page has more than the list: a profile, members or news. */
export const isHomepage = ({ profile, members, news }: Pick<Options, 'profile' | 'members' | 'news'>): boolean =>
  Boolean(profile || members?.length || news);

/** What the front page shows above its lists: the profile, the news, the lab's members and the selected works. */
function homeData(inputs: FrontPageInputs, hasProfile: boolean): HomeData {
  const { lists, addresses, profile, options, news, members } = inputs;
  const list = lists.selected();
  const isShown = options.selected !== false && list.rows.length > 0;
  return {
    ...(hasProfile && { profile, home: { news: news.slice(0, LATEST_NEWS), members } }),
    person: inputs.isPersonal ? personData(profile, profile.affiliation[0], '', addresses) : undefined,
    selected: isShown ? { options: list.options, rows: list.rows, idPrefix: 'bib-selected' } : undefined,
  };
}

/**
 * Adds the search box, chart and profile to the main list. If the front page is a homepage without the list, `front`
 * gives that page's data.
 */
export function frontPage(
  spec: ListPageSpec,
  inputs: FrontPageInputs,
): { list: ListPageSpec; front?(): FrontPageData } {
  const { widgets, options } = inputs;
  const isApart = spec.path !== '' && (options.listPage !== undefined || isHomepage(options));
  const list: ListPageSpec = {
    ...spec,
    everyPage: () => ({ search: widgets.search() }),
    firstPage: () => ({
      ...(!isApart && homeData(inputs, isHomepage(options))),
      ...spec.firstPage?.(),
      chart: options.chart ? widgets.chart(1) : undefined,
    }),
  };
  const front = (): FrontPageData => ({ kind: 'front', ...homeData(inputs, true), listPath: spec.path });
  return { list, front: isApart ? front : undefined };
}
