import { vi } from 'vitest';

/** What an action prints, and the exit status that it returns. */
export async function outputOf(action) {
  const text = { stdout: '', stderr: '' };
  const spies = Object.keys(text).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((chunk, done) => {
      text[name] += chunk;
      done?.();
      return true;
    }),
  );
  try {
    return { status: await action(), ...text };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
