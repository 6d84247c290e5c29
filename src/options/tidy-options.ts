import * as v from 'valibot';
import { flag, option, switches, text, texts } from './shapes.js';

/** The guesses, and how to overrule them. */
export const TIDY_OPTIONS = {
  tidy: option(
    switches({ owner: option(flag, 'Whose site it is.') }),
    'The guesses. Default: on in a stand-alone site, else off.',
  ),
  aliases: option(v.record(text, texts), "Each person's name, and their other spellings."),
};
