import type { Http } from './host.js';

/** Every GitHub workflow that bibsite has shipped sets this variable. */
export const isInWorkflow = (http: Http): boolean => Boolean(http.variable('BIBSITE_ANNOTATIONS'));

/** action.yml sets this variable. Such a run publishes nothing, and has no secrets. */
export const isPullRequest = (http: Http): boolean => Boolean(http.variable('BIBSITE_PULL_REQUEST'));

/** Ends a sentence such as "if that is right, …". The user of a workflow has no command line to add a flag to. */
export function howToAcceptLoss(http: Http): string {
  if (!isInWorkflow(http)) return 'run once with --accept-loss';
  const checkbox = 'choose Actions > Pages > Run workflow, and tick "Publish even though many works are gone"';
  return isPullRequest(http) ? `merge, then ${checkbox}` : checkbox;
}
