import { wordSet } from '../base/collections.js';
import { once } from '../base/lazy.js';
import { foldWords } from '../text/fold.js';

/**
 * Places that `Intl.DisplayNames` does not list as countries: other names of countries, states and provinces, and words
 * such as "online". They are written without spaces.
 */
const REGIONS = wordSet(`online onlineevent virtual virtualevent virtualconference virtualmeeting hybrid hybridevent
  usa us uk uae england scotland wales korea skorea republicofkorea korearepublicof czechrepublic
  turkey hongkong macau macao prchina russianfederation unitedstatesofamerica holland crete sicily
  al ak az ar ca co ct dc fl ga hi il ia ks ky la ma md me mi mn mo ms mt nc nd ne nh nj nm nv ny oh ok or pa ri sc sd
  tn tx ut va vt wa wi wv in id de wy ab bc on qc ns nsw vic qld
  alabama alaska arizona california colorado connecticut florida hawaii illinois indiana iowa kentucky louisiana
  maryland massachusetts michigan minnesota missouri nevada newjersey newmexico newyork northcarolina ohio oregon
  pennsylvania rhodeisland southcarolina tennessee texas utah vermont virginia washington wisconsin
  alberta britishcolumbia ontario quebec novascotia queensland`);

const LANGUAGES = ['en', 'de', 'es', 'fr', 'it', 'pt'];

const squeezed = (text: string): string => foldWords(text).replace(/^the | /g, '');

const countries = once(() => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const namesIn = (language: string): string[] => {
    const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    return codes.flatMap((code) => names.of(code) ?? []);
  };
  return new Set(LANGUAGES.flatMap(namesIn).map(squeezed));
});

/** Whether the text is the name of a country, state or province. */
export function isRegion(text: string): boolean {
  const name = text.length < 40 ? squeezed(text) : '';
  return REGIONS.has(name) || countries().has(name);
}
