import type { ListOptions } from '../../options/schema.js';
import { joinRich, part, withPeriod } from '../../text/rich.js';
import type { Language } from '../../words/language.js';
import { titleOf } from '../describe.js';
import { creatorsLine, listedCreators } from './people-line.js';
import { sourceLine } from './source-line.js';
import type { Style } from './style.js';

/** Our own two styles. Title, authors and venue each have their own line, or with `isRunIn` they form one paragraph. */
export function structuredStyle(isRunIn: boolean, { months, maxAuthors }: ListOptions, language: Language): Style {
  const people = maxAuthors === 0 ? creatorsLine : listedCreators;
  return {
    defaults: { maxAuthors: 10, boldTitle: !isRunIn },
    format(publication, { yearSuffix }) {
      const title = part('title', titleOf(publication, language));
      const authors = people(publication, language);
      const source = sourceLine(publication, language, months, yearSuffix);
      return isRunIn ? [joinRich([authors, title, source].map(withPeriod), ' ')] : [title, authors, source];
    },
  };
}
