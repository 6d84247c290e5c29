import { fold } from '../text/fold.js';

export const ENGLISH_MONTHS =
  'January February March April May June July August September October November December'.split(' ');

/** The macros that BibTeX's styles define for the months: jan, feb and so on. */
export const MONTH_MACROS = ENGLISH_MONTHS.map((month) => month.slice(0, 3).toLowerCase());

/**
 * Each month in English, German, French, Spanish, Italian, Portuguese, Dutch, the Nordic languages, Polish, Czech,
 * Russian and Turkish, in lower case and without accents.
 */
const SPELLINGS = [
  'january januar janner janvier enero gennaio janeiro januari styczen stycznia leden январь января ocak',
  'february februar fevrier febrero febbraio fevereiro februari luty lutego unor февраль февраля subat',
  'march marz maerz mrz mars marzo marco maart mrt marts marzec marca brezen март марта mart',
  'april avril abril aprile kwiecien kwietnia duben апрель апреля nisan',
  'may mai mayo maggio maio mei maj maja kveten маи мая mayis',
  'june juni juin junio giugno junho czerwiec czerwca cerven июнь июня haziran',
  'july juli juillet julio luglio julho lipiec lipca cervenec июль июля temmuz',
  'august aout agosto augustus augusti sierpien sierpnia srpen август августа agustos',
  'september septembre septiembre setiembre settembre setembro wrzesien wrzesnia zari сентябрь сентября eylul',
  'october oktober octobre octubre ottobre outubro pazdziernik pazdziernika rijen октябрь октября ekim',
  'november novembre noviembre novembro listopad listopada ноябрь ноября kasim',
  'december dezember decembre diciembre dicembre dezembro desember grudzien grudnia prosinec декабрь декабря aralik',
];

const MONTHS = new Map<string, number>();
SPELLINGS.forEach((line, index) => {
  for (const name of line.split(' ')) {
    for (let length = 3; length <= name.length; length++) {
      const start = name.slice(0, length);
      if (length === name.length || !MONTHS.has(start)) MONTHS.set(start, index + 1);
    }
  }
});

/** The number of a month, from its name or the first three or more letters of it. */
export const monthNumber = (word: string): number | undefined => MONTHS.get(fold(word).replace(/\.$/, ''));

/** An English month or its short form, for use inside a pattern with the flag `i`. */
export const ENGLISH_MONTH = `(?:${ENGLISH_MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|')}|Sept)`;

/** Seasons and quarters, in lower case and without accents. biblatex writes the seasons as the months 21 to 24. */
const SEASONS =
  /spring|summer|autumn|fall|winter|quarter|q[1-4]|fruhjahr|sommer|herbst|printemps|^ete|automne|hiver|fruhling|primavera|verano|verao|estate|otono|outono|autunno|inv[ie]+rno|весна|лето|осень|зима|[春夏秋冬]|^2[1-4]$/;

export const namesSeason = (text: string): boolean => SEASONS.test(fold(text));
