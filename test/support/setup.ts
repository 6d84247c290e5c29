import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { memoryDisk } from './memory-disk.js';

// The tests make and delete many thousands of files. Set TMPDIR to run them on a real disk.
const disk = process.env.TMPDIR ?? memoryDisk() ?? tmpdir();
const scratch = realpathSync.native(mkdtempSync(join(disk, 'bibsite-test-')));
process.env.BIBSITE_TEST_SCRATCH = scratch;
process.env.XDG_CACHE_HOME = join(scratch, 'cache');
// No test leaves the loopback, and Node would read these certificates for 50 ms in each process that a test starts.
delete process.env.NODE_EXTRA_CA_CERTS;
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
