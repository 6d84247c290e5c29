import { termsOf } from '../../core/list/query.js';
import { parseOptions } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import type { LeaveBehind } from './jekyll/jekyll-site.js';

/** Whether a build would accept these options. */
export function areValid(options: Options): boolean {
  try {
    const { query, sections = [] } = parseOptions(options);
    for (const typed of [query, ...sections.map((section) => section.query)]) {
      if (typed) termsOf(typed);
    }
    return true;
  } catch {
    return false;
  }
}

/** Removes the options that a build would refuse, and reports them, so that the new site's first build succeeds. */
export function onlyValid(options: Options, leaveBehind: LeaveBehind): Options {
  const kept = Object.entries(options).filter(([name, value]) => {
    if (value === '' || areValid({ [name]: value })) return true;
    leaveBehind(`the setting ${name}: bibsite cannot read ${JSON.stringify(value).slice(0, 80)}`);
    return false;
  });
  return Object.fromEntries(kept);
}
