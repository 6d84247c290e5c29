import { vi } from 'vitest';
import { main } from '../../src/cli/main.js';

/** Runs the command in this process, as if started in `folder`. */
export async function runCommand(folder, argv) {
  const output = { stdout: '', stderr: '' };
  const spies = ['stdout', 'stderr'].map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text, written) => {
      output[name] += text;
      if (typeof written === 'function') written();
      return true;
    }),
  );
  const before = process.cwd();
  process.chdir(folder);
  try {
    const status = await main(argv);
    return { status, ...output };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}
