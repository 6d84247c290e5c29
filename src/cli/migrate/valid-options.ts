import { termsOf } from '../../core/list/query.js';
import { parseOptions } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import type { Leave } from './jekyll/jekyll-site.js';

/** Whether a build would take these options. */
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

/** An odd setting of the old site must not stop the new one's first build. */
export function onlyValid(options: Options, leave: Leave): Options {
  const kept = Object.entries(options).filter(([name, value]) => {
    if (value === '' || areValid({ [name]: value })) return true;
    leave(`the setting ${name}: bibsite cannot read ${JSON.stringify(value).slice(0, 80)}`);
    return false;
  });
  return Object.fromEntries(kept);
}
