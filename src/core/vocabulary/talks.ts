/**
 * The words for a talk or poster in each language. A word that can also mean a meeting or a written report, such as
 * "conférence" or "报告", counts only together with a word that rules out those meanings.
 */
const TALK_NAMES = {
  en: '(?:(?:invited|contributed|keynote|plenary|oral|conference|workshop|seminar|colloquium|guest|public|lightning|short|paper|poster) ){0,3}(?:talk|poster|presentation|keynote|lecture|seminar|colloquium|webinar)',
  de: '(?:\\p{L}+er )?(?:\\p{L}*vortrag|(?:poster)?präsentation)|(?:gast|antritts)vorlesung',
  fr: '(?:exposé|présentation|séminaire)(?: (?:invitée?|orale?))?|(?:conférence|communication) (?:invitée|orale|plénière|affichée)',
  es: '(?:ponencia|charla|presentación|póster)(?: (?:invitada|oral|plenaria))?|(?:conferencia|comunicación) (?:invitada|oral|plenaria|magistral)',
  it: '(?:intervento|seminario)(?: su invito)?|(?:relazione|presentazione|comunicazione) (?:su invito|orale|plenaria)',
  pt: '(?:palestra|seminário|pôster)(?: convidad[ao])?|(?:apresentação|comunicação) (?:oral|convidada|de trabalho)',
  ja: '(?:招待|基調|特別|一般|依頼)?講演|(?:口頭|ポスター|学会)発表|ポスター',
  zh: '(?:特邀|邀请|口头|大会|主旨|主题|学术|墙报)报告|(?:特邀|主旨|主题)?演讲|讲座|海报',
};

const NAME = `(?:${Object.values(TALK_NAMES).join('|')})`;

/** The words that link a talk to its event, such as the "at" of "Talk at Pond Days". */
const TO_OCCASION =
  `at to in for given presented session address speech auf bei beim am an im vor zum zur anlässlich gehalten
  à au aux lors dans en presentada presentado impartida al alla nel presso presentato tenuto
  em na no(?=\\s\\p{L}) apresentada apresentado proferida`.replace(/\s+/g, '|');

/**
 * Matches a text that describes a talk, such as "Invited talk at Pond Days" or "Vortrag, Teichtage". It does not match
 * "Lecture Notes in Mud" or "講演論文集".
 */
export const TALK = new RegExp(
  `^${NAME}(?:$|\\s*[,.:;(–，、。：（-]| (?:${TO_OCCASION})(?!\\p{L}))|^(?:paper )?presented at\\b`,
  'iu',
);

/** A category or keyword under which a CV lists its talks. */
export const TALKS_HEADING =
  /^(?:(?:invited|contributed|keynote|seminar)[ _-]?)?talks?$|^(?:seminars?|vortrag|vorträge|exposés?|ponencias?|charlas?|palestras|seminari|(?:招待)?講演|演讲)$/i;
