import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { attempt } from '../../core/base/attempt.js';
import { codeOf } from '../../core/base/diagnostic.js';
import { lazyPackage } from '../../core/base/lazy.js';

const processes = lazyPackage<typeof import('node:child_process')>('node:child_process');

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (thrown) {
    return codeOf(thrown) === 'EPERM';
  }
}

/**
 * The start time, which distinguishes a process from a later process with the same id. Returns "dead" for a zombie
 * process, and an empty string on systems other than Linux.
 */
export function startTimeOf(pid: number): string {
  const fields = attempt(() => readFileSync(`/proc/${pid}/stat`, 'latin1'), '')
    .replace(/^.*\) /s, '')
    .split(' ');
  return fields[0] === 'Z' ? 'dead' : (fields[19] ?? '');
}

/** How long a process has run, in milliseconds, or undefined if unknown. This starts `ps` or PowerShell, so it is slow. */
export function ageOf(pid: number): number | undefined {
  const script = `((Get-Date) - (Get-Process -Id ${pid}).StartTime).ToString('d\\-hh\\:mm\\:ss')`;
  const [program, ...args]: [string, ...string[]] =
    process.platform === 'win32'
      ? ['powershell', '-NoProfile', '-Command', script]
      : ['ps', '-o', 'etime=', '-p', String(pid)];
  const { stdout } = processes().spawnSync(program, args, { encoding: 'utf8', timeout: 10_000, windowsHide: true });
  const [, days = 0, hours = 0, minutes, seconds] = /^\s*(?:(\d+)-)?(?:(\d+):)?(\d+):(\d+)\s*$/.exec(stdout) ?? [];
  return seconds ? 1000 * (((+days * 24 + +hours) * 60 + Number(minutes)) * 60 + +seconds) : undefined;
}

export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Lets a Ctrl-C that came during synchronous work take effect. Node handles signals between two turns of the event loop. */
export async function handlePendingSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/** Runs `action` when the process exits or gets a signal such as Ctrl-C. Returns a function that cancels this. */
export function beforeEnding(action: () => void): () => void {
  const cancel = (): void => {
    process.off('exit', action);
    for (const signal of ENDING_SIGNALS) process.off(signal, onSignal);
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    // If there is another listener, such as Eleventy's, that listener decides whether the process ends.
    if (process.listenerCount(signal) > 1) return;
    cancel();
    action();
    // Windows cannot raise the other signals.
    process.kill(process.pid, process.platform === 'win32' ? 'SIGINT' : signal);
  };
  process.on('exit', action);
  for (const signal of ENDING_SIGNALS) process.on(signal, onSignal);
  return cancel;
}
