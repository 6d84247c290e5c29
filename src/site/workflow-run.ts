import type { Http } from './host.js';

/** Whether bibsite runs in one of its GitHub workflows. The workflows of all releases set this variable. */
export const isInWorkflow = (http: Http): boolean => Boolean(http.variable('BIBSITE_ANNOTATIONS'));

/**
 * Whether the workflow runs for a pull request, which publishes nothing and has no secrets. action.yml sets this
 * variable.
 */
export const isPullRequest = (http: Http): boolean => Boolean(http.variable('BIBSITE_PULL_REQUEST'));

/** Completes a sentence such as "if that is right, …". In a workflow, the user has no command line to add a flag to. */
export function howToAcceptLoss(http: Http): string {
  if (!isInWorkflow(http)) return 'run once with --accept-loss';
  const checkbox = 'choose Actions > Pages > Run workflow, and tick "Publish even though many works are gone"';
  return isPullRequest(http) ? `merge, then ${checkbox}` : checkbox;
}
