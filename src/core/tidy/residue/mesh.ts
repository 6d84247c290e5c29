/** The most common qualifiers that PubMed puts after a medical subject heading (MeSH). */
const QUALIFIER =
  /\/\*?(?:administration|adverse effects|analogs|analysis|anatomy|antagonists|biosynthesis|blood|chemical synthesis|chemically induced|chemistry|classification|complications|cytology|diagnosis|diagnostic imaging|drug effects|drug therapy|economics|epidemiology|etiology|genetics|growth &|immunology|isolation &|metabolism|methods|microbiology|mortality|pathogenicity|pathology|pharmacology|physiology|physiopathology|prevention &|psychology|secondary|standards|statistics &|surgery|therapeutic use|therapy|transmission|virology)(?![a-z]).*/;
const MAIN_TOPIC = /^\*(?=\p{L}{2})/u;

/**
 * Whether the keyword is a medical subject heading as PubMed exports it, such as `*Ponds` or `Mud/*chemistry/virology`.
 */
export const isMarkedHeading = (keyword: string): boolean =>
  MAIN_TOPIC.test(keyword) || (/^\p{Lu}/u.test(keyword) && QUALIFIER.test(keyword));

export const plainHeading = (keyword: string): string => keyword.replace(MAIN_TOPIC, '').replace(QUALIFIER, '');
