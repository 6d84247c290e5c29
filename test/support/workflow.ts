import { parse } from 'yaml';
import { read, succeed } from './files.js';

/** Runs the shell steps of a job as GitHub would, and gives what they print. An expression without a value is empty. */
export async function runJob(cwd, job, { env = process.env, values = {}, without = [] } = {}) {
  const known = { 'steps.pages.outputs.base_url': 'https://example.org/repo', ...values };
  const { steps } = parse(read(cwd, '.github/workflows/pages.yml')).jobs[job];
  let output = '';
  for (const step of steps.filter(({ run, name }) => run && !without.includes(name))) {
    const own = JSON.parse(
      JSON.stringify(step.env ?? {}).replace(/\$\{\{ (.*?) \}\}/g, (_, name) => known[name] ?? ''),
    );
    const options = { cwd, env: { ...env, ...own, GITHUB_WORKSPACE: cwd } };
    const { stdout, stderr } = await succeed('bash', ['-e', '-c', step.run], options);
    output += stdout + stderr;
  }
  return output;
}
