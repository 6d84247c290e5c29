import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';

const SAMPLE_MS = 50;

/** The resident memory of a process and of each process below it, in MB. Only Linux gives these figures. */
function treeMemory(pid) {
  try {
    const own = (Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) * 1024) / 1e6;
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return [own, ...children.flatMap(treeMemory)];
  } catch {
    return [];
  }
}

async function runOnce({ command, prepare }, options) {
  prepare?.();
  const start = performance.now();
  const child = spawn(command[0], command.slice(1), { ...options, stdio: 'ignore' });
  let [megabytes, largest] = [0, 0];
  const sampler = setInterval(() => {
    const each = treeMemory(child.pid);
    megabytes = Math.max(
      megabytes,
      each.reduce((sum, one) => sum + one, 0),
    );
    largest = Math.max(largest, ...each);
  }, SAMPLE_MS);
  const [status] = await once(child, 'exit').finally(() => clearInterval(sampler));
  if (status !== 0) throw new Error(`${command.join(' ')} ended with status ${status}`);
  return { seconds: (performance.now() - start) / 1000, megabytes, largest };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs the jobs in turn, round after round, so that a slow spell of the machine falls on all alike. */
export async function alternate(jobs, rounds, options) {
  const runs = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) runs[index].push(await runOnce(job, options));
  }
  return runs.map((own) => ({
    seconds: median(own.map(({ seconds }) => seconds)),
    megabytes: Math.max(...own.map(({ megabytes }) => megabytes)),
    largest: Math.max(...own.map(({ largest }) => largest)),
  }));
}
