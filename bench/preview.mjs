import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from './measure.mjs';

/** From saving a new title for the first entry to the preview's answer that holds it. Edits are seconds apart. */
export async function editTime(command, file, rounds, options) {
  const original = readFileSync(file, 'utf8');
  const key = /@\w+\{(\w+)/.exec(original)[1];
  const child = spawn(command[0], command.slice(1), { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    let output = '';
    child.stdout.on('data', (data) => {
      output += data;
    });
    while (!output.includes('http://')) await once(child.stdout, 'data');
    const page = `${/http:\S+/.exec(output)[0]}pub/${key}/`;
    const times = [];
    for (let round = 0; round < rounds; round++) {
      await sleep(4000);
      const start = performance.now();
      writeFileSync(file, original.replace('title = {', `title = {Edit ${round} `));
      while (!(await (await fetch(page)).text()).includes(`Edit ${round} `)) await sleep(10);
      times.push((performance.now() - start) / 1000);
    }
    return { seconds: median(times) };
  } finally {
    child.kill();
  }
}
