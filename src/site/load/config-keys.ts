import { quote, type Report, warning } from '../../core/base/diagnostic.js';
import type { Library } from '../../core/model/library.js';
import type { Locate } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';

/** `sameWork` and `differentWorks` with the keys that their works have now, which a new export may have changed. */
export function withPresentKeys(options: Options, { corrections }: Library, locate: Locate, report: Report): Options {
  const present = (option: 'sameWork' | 'differentWorks'): string[][] | undefined =>
    options[option]?.map((names, list) =>
      names.flatMap((name, at) => {
        const ids = corrections.find(name).map(({ id }) => id);
        const message = `${option} names ${quote(name)}, but no entry has that key`;
        if (!ids.length)
          report(warning('unknown-key', locate([option, list, at]), message, corrections.adviceOn({ name })));
        return ids;
      }),
    );
  return { ...options, sameWork: present('sameWork'), differentWorks: present('differentWorks') };
}
