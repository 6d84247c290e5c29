/** The statuses of a work that is not yet published, from the earliest stage to the latest. */
export const STATUSES = ['inPreparation', 'submitted', 'underReview', 'accepted', 'forthcoming', 'inPress'] as const;
export type Status = (typeof STATUSES)[number];

const PHRASES: Readonly<Record<Status, string>> = {
  inPreparation:
    'in ?prep(?:aration)?|in progress|in vorbereitung|en pr[eé]para(?:tion|ci[oó]n)|in preparazione|em prepara[cç][aã]o|准备中|準備中',
  submitted: 'submitted|(?:in|under) submission|eingereicht|soumise?|enviado|sottomesso|submetido|已投稿|投稿中',
  underReview:
    '(?:under|in) ?(?:review|revision)|revise and resubmit|(?:in )?begutachtung|en r[eé]visi[oó]n|in revisione|em revis[aã]o|审稿中|査読中',
  accepted: 'accepted|angenommen|accept[eé]e?|aceptado|accettato|aceito|已接收|採録',
  forthcoming:
    'forthcoming|to ?appear|to be published|[aà] para[iî]tre|erscheint|im erscheinen|por aparecer|di prossima pubblicazione|a ser publicado|即将',
  inPress:
    'in[ -]?(?:press|print)|im druck|sous presse|en prensa|in (?:corso di )?stampa|no prelo|ahead of print|prepublished|印刷中',
};

const wholeWords = (phrases: string): string => `(?<![a-z])(?:${phrases})(?![a-z])`;
const PATTERNS = STATUSES.map((status) => [status, new RegExp(wholeWords(PHRASES[status]), 'iu')] as const);

/** Any status, for use inside a pattern with the flags `iu`. */
export const STATUS_PHRASE = wholeWords(Object.values(PHRASES).join('|'));

/** A word that may come before a status, as in "Manuscript submitted" and "Conditionally accepted". */
const LEAD_IN = String.raw`(?:manuscript |\p{L}+ly )?`;
const OPENING = new RegExp(String.raw`^\W?${LEAD_IN}${STATUS_PHRASE}`, 'iu');

const ANY_PHRASE = new RegExp(STATUS_PHRASE, 'i');

/** A quick test for whether a text mentions any status. Few texts do, so this saves running the slower patterns. */
export const mentionsStatus = (text: string): boolean => ANY_PHRASE.test(text);

/** The status that a text mentions. If it mentions several, this is the latest stage. */
export const statusIn = (text: string): Status | undefined =>
  mentionsStatus(text) ? PATTERNS.findLast(([, words]) => words.test(text))?.[0] : undefined;

/**
 * Status phrases that are part of a name, as in "The Year in Review", "Silt in Print" and "In Review of Mud Studies".
 */
const IN_A_NAME = /(?<=\p{L} )(?<!(?:manuscript|currently|paper|work) )in (?:review|progress|print)\b|in review of/giu;

/** The status in a field for a journal or book: "Mud Letters (in review)". */
export const statusInTitle = (title: string): Status | undefined =>
  mentionsStatus(title) ? statusIn(title.replace(IN_A_NAME, '')) : undefined;

/**
 * The status at the start of a title. It finds one in "Submitted to Mud Letters", but not in "Mud Letters, submitted".
 */
export const openingStatus = (title: string): Status | undefined =>
  mentionsStatus(title) && OPENING.test(title) ? statusInTitle(title) : undefined;

const REMARK = `${STATUS_PHRASE}(?: for (?:publication|presentation))?`;
/**
 * The punctuation before a final status. A dot before a bracket is not part of it, since the dot may end an
 * abbreviation.
 */
const SET_OFF = String.raw`(?:^|[,;] |\. (?![([])| [-–] | ?(?=[([]))`;
/** The status that ends a text, or is all of it: "Mud Letters (in press)", "Accepted, to appear.". */
export const LAST_STATUS = new RegExp(String.raw`(?:${SET_OFF}[([]?${REMARK}[)\]]?){1,2}\.?$`, 'iu');
const PREPOSITION = '(?:in|into|at|to|by|for)';
/** The status before a venue: "To appear in " of "To appear in Pond Days". */
export const FIRST_STATUS = new RegExp(String.raw`^\(?${REMARK}\)?[,:]? ${PREPOSITION}:? `, 'iu');

/**
 * A status before a title, such as "(In press) " or "Accepted, to appear in ". Unlike `FIRST_STATUS`, it needs no
 * preposition.
 */
const BEFORE_TITLE = String.raw`^\(?${LEAD_IN}${REMARK}(?:, ${REMARK})?\)?[,:]?(?: ${PREPOSITION}(?![^ :]))?:?`;
const AROUND_TITLE = new RegExp(`${LAST_STATUS.source}|${BEFORE_TITLE}`, 'giu');

/** Separates the title of a journal or book from a status before or after it. */
export function splitStatus(typed: string): { title: string; status: Status | undefined } {
  const status = statusInTitle(typed) && statusIn(typed.match(AROUND_TITLE)?.join(' ') ?? '');
  return { title: (status ? typed.replace(AROUND_TITLE, '') : typed).trim(), status };
}

/** Matches a whole field that says that the work is unpublished and not submitted, such as "Unpublished manuscript". */
export const MANUSCRIPT =
  /^(?:unpublished(?: manuscript| paper| work)?|manuscript|ms|draft|mimeo|unver[oö]ffentlicht|in[eé]dito?)\.?$/i;

/**
 * The word "preprint", for use inside a regular expression with the flag `i`. HAL exports "working paper or preprint".
 */
export const PREPRINT = '(?:working paper or )?pre-?print';

export const isBeforeAcceptance = (status: Status | undefined): boolean =>
  status !== undefined && STATUSES.indexOf(status) < STATUSES.indexOf('accepted');

const EARLY_PHRASES = STATUSES.filter(isBeforeAcceptance).map((status) => PHRASES[status]);
/** Matches a whole field that is only a status before acceptance, such as "Submitted". */
export const ONLY_SUBMITTED = new RegExp(`^(?:${EARLY_PHRASES.join('|')})[.]?$`, 'iu');
