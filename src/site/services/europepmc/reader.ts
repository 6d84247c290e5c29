import { itemsWhere, listAt, textAt } from '../json.js';
import { doiField, joinNames, pagesField, texOfAbstract, texOfMarkup, texOfName } from '../markup.js';
import { dateFields, nonEmptyFields, type Work } from '../work.js';

const nameOf = (author: unknown): string =>
  texOfName(
    textAt(author, 'lastName') || textAt(author, 'collectiveName') || textAt(author, 'fullName'),
    textAt(author, 'firstName') || textAt(author, 'initials'),
  );

/** One result of a reply from Europe PMC, in its `core` form. */
export function readEuropePmc(result: unknown): Work {
  const text = (path: string): string => textAt(result, path);
  const tex = (path: string): string => texOfMarkup(text(path));
  const journal = text('journalInfo.journal.title');
  const notices = itemsWhere(result, 'commentCorrectionList.commentCorrection', 'type', 'Retraction in');
  const pmid = notices.map((link) => textAt(link, 'id')).find((id) => /^\d+$/.test(id));
  const isRetracted = listAt(result, 'pubTypeList.pubType').includes('Retracted Publication');
  return {
    type: journal ? 'article' : 'misc',
    fields: nonEmptyFields({
      author: joinNames(listAt(result, 'authorList.author').map(nameOf)),
      // PubMed ends each title with a full stop.
      title: texOfMarkup(text('title').replace(/(?<!\.\w|\.)\.$/, '')),
      journal: texOfMarkup(journal),
      volume: tex('journalInfo.volume'),
      number: tex('journalInfo.issue'),
      pages: pagesField(text('pageInfo')),
      ...dateFields([text('pubYear'), text('journalInfo.monthOfPublication')]),
      issn: tex('journalInfo.journal.issn'),
      doi: doiField(text('doi')),
      pmid: tex('pmid'),
      abstract: texOfAbstract(text('abstractText')),
    }),
    years: [text('pubYear'), text('firstPublicationDate').slice(0, 4)].filter(Boolean),
    retraction: isRetracted || pmid ? { notice: pmid && `https://pubmed.ncbi.nlm.nih.gov/${pmid}/` } : undefined,
  };
}
