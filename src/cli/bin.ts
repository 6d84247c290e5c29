#!/usr/bin/env node
import { codeOf } from '../base/diagnostic.js';
import { main } from './main.js';

// As in `bibsite render | head`.
process.stdout.on('error', (thrown) => {
  if (codeOf(thrown) !== 'EPIPE')
    process.stderr.write(`bibsite: error: the output cannot be written (${codeOf(thrown)}) [cannot-write]\n`);
  process.exit(codeOf(thrown) === 'EPIPE' ? 0 : 1);
});

process.exitCode = await main(process.argv.slice(2));
