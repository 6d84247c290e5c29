import { type Rich, withPeriod } from '../../text/rich.js';

/**
 * Builds a reference sentence by sentence. Phrases within a sentence are joined by commas, and empty phrases are
 * skipped.
 */
export class Sentences {
  private nodes: Rich = [];
  /** Whether the next phrase starts a sentence, and so needs a capital letter. */
  atStart = true;

  add(...phrases: Rich[]): this {
    for (const phrase of phrases.filter(({ length }) => length)) {
      if (!this.nodes.length) this.nodes = phrase;
      else this.nodes = this.atStart ? [...withPeriod(this.nodes), ' ', ...phrase] : [...this.nodes, ', ', ...phrase];
      this.atStart = false;
    }
    return this;
  }

  stop(): this {
    this.atStart = true;
    return this;
  }

  sentence(...phrases: Rich[]): this {
    return this.stop().add(...phrases);
  }

  finish(): Rich {
    return withPeriod(this.nodes);
  }
}
