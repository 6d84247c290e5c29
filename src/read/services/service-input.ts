import type { Input } from '../read.js';

/** BibTeX that is made from the replies of the metadata services. */
export interface ServiceInput extends Input {
  /** The services whose data it holds. */
  services: readonly string[];
  /** The ORCID record that lists these works. A lab's member, and a private name, give no `owner`. */
  record?: { orcid: string; owner?: string };
}

export const isServiceInput = (input: Input): input is ServiceInput => 'services' in input;
