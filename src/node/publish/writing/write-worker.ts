import { takeBatches } from './write-queue.js';

takeBatches();
