// A small imitation of GitHub's runner. It runs the shell steps of our workflows and action, and imitates GitHub's own actions.
import { cpSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parse } from 'yaml';
import { folderWith, read, run } from './files.js';

/** Enough of GitHub's expressions for our files. An unknown name is empty. */
function evaluate(expression, context) {
  const lookUp = (name) => name.split('.').reduce((value, key) => value?.[key], context) ?? '';
  const code = expression.replace(/'[^']*'|(\w+(?:\.[\w-]+)+)/g, (all, name) => (name ? `lookUp('${name}')` : all));
  return new Function('lookUp', 'failure', `return ${code}`)(lookUp, () => true);
}

const fill = (text, context) => String(text).replace(/\$\{\{ (.*?) \}\}/g, (_, code) => evaluate(code, context));
const fillAll = (values = {}, context) =>
  Object.fromEntries(Object.entries(values).map(([name, text]) => [name, fill(text, context)]));

/** GitHub's actions, by name. Each returns its outputs, or false if it fails. */
const ACTIONS = {
  checkout: () => ({}),
  'setup-node': () => ({}),
  'deploy-pages': () => ({}),
  'configure-pages': (_, { url }) => url && { base_url: url },
  'upload-artifact'({ name, path }, { artifacts }) {
    artifacts[name] = { [basename(path)]: read(path) };
    return {};
  },
  'download-artifact'({ name, path }, { artifacts, cwd }) {
    cpSync(folderWith(artifacts[name]), join(cwd, path), { recursive: true });
    return {};
  },
  'upload-pages-artifact'({ path }, { artifacts, cwd }) {
    artifacts.site = join(cwd, path);
    return {};
  },
  'cache/save'({ key, path }, { caches }) {
    if (!caches) return {};
    const folder = folderWith();
    for (const [index, one] of path.trim().split('\n').entries())
      cpSync(one, join(folder, `${index}`), { recursive: true });
    caches.set(key, folder);
    return {};
  },
  'cache/restore'({ key, path, 'restore-keys': start }, { caches = new Map() }) {
    const folder = [...caches].findLast(([name]) => name === key || (start && name.startsWith(start)))?.[1];
    if (folder)
      for (const [index, one] of path.trim().split('\n').entries())
        cpSync(join(folder, `${index}`), one, { recursive: true });
    return { 'cache-hit': String(caches.has(key)), 'cache-primary-key': key };
  },
};

async function runShell(step, context, env, job) {
  const [folder, cwd] = [folderWith({ output: '', summary: '' }), fill(step['working-directory'] ?? '.', context)];
  const files = { GITHUB_OUTPUT: join(folder, 'output'), GITHUB_STEP_SUMMARY: join(folder, 'summary') };
  const options = { cwd: resolve(job.cwd, cwd), env: { ...env, ...files } };
  const { status, stdout, stderr } = await run('bash', ['-eo', 'pipefail', '-c', step.run], options);
  job.log += stdout + stderr;
  job.summary += read(files.GITHUB_STEP_SUMMARY);
  const lines = [...read(files.GITHUB_OUTPUT).matchAll(/^(.*?)=(.*)/gm)];
  return status === 0 && Object.fromEntries(lines.map(([, name, value]) => [name, value]));
}

function runComposite(uses, given, context, env, job) {
  const [repository, ref] = uses.startsWith('./') ? [] : uses.split('@');
  const folder = repository ? job.download(uses) : `${job.cwd}/${uses}`;
  const action = parse(read(folder, 'action.yml'));
  const defaults = Object.fromEntries(Object.entries(action.inputs).map(([name, input]) => [name, input.default]));
  const github = { ...context.github, action_path: folder, action_repository: repository, action_ref: ref };
  return runSteps(action.runs.steps, { github, runner: context.runner, inputs: { ...defaults, ...given } }, env, job);
}

async function runSteps(steps, outer, outerEnv, job) {
  const context = { ...outer, steps: {} };
  let hasFailed = false;
  for (const step of steps) {
    if (hasFailed !== Boolean(step.if?.includes('failure()')) || (step.if && !evaluate(step.if, context))) continue;
    const [env, given] = [{ ...outerEnv, ...fillAll(step.env, context) }, fillAll(step.with, context)];
    const name = /^actions\/(.*)@/.exec(step.uses)?.[1];
    let outputs;
    if (step.run) outputs = await runShell(step, context, env, job);
    else outputs = name ? ACTIONS[name](given, job) : await runComposite(step.uses, given, context, env, job);
    context.steps[step.id] = { outputs, outcome: outputs ? 'success' : 'failure' };
    hasFailed ||= !outputs;
  }
  return !hasFailed && {};
}

let runs = 0;

/**
 * Runs a job in a checkout. `download` gives the folder of an action from another repository. `caches` is a Map that lasts
 * from run to run, and `artifacts` an object that lasts from job to job. An empty `url` means that Pages is off.
 */
export async function runJob(cwd, name, settings = {}) {
  const { file = join(cwd, '.github/workflows/pages.yml'), env = process.env, inputs, secrets } = settings;
  const event = {
    repository: { fork: settings.isFork ?? false },
    pull_request: settings.isPullRequest && { number: 7 },
  };
  const event_name = settings.isPullRequest ? 'pull_request' : 'push';
  const github = { repository: 'ann/papers', ref_name: 'main', run_id: ++runs, event, event_name };
  const runner = { temp: folderWith() };
  const variables = {
    GITHUB_WORKSPACE: cwd,
    GITHUB_SERVER_URL: 'https://github.example',
    GITHUB_REPOSITORY: github.repository,
    GITHUB_REF_NAME: github.ref_name,
    GITHUB_SHA: 'abc',
    RUNNER_TEMP: runner.temp,
  };
  const job = { url: 'https://example.org/repo', artifacts: {}, ...settings, cwd, log: '', summary: '' };
  const { steps } = parse(read(file)).jobs[name];
  const isOk = Boolean(await runSteps(steps, { github, runner, inputs, secrets }, { ...env, ...variables }, job));
  return { isOk, log: job.log, summary: job.summary, artifacts: job.artifacts };
}
