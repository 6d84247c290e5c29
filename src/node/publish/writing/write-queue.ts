import { parentPort, type Worker, workerData } from 'node:worker_threads';
import { attempt } from '../../../core/base/attempt.js';
import { packagePath } from '../../package.js';
import { startWorker } from '../../worker.js';
import { FolderWriter, type Target } from './folder-writer.js';

/** Files, and where each lies in the shared bytes. */
type Batch = [path: string, start: number, end: number][];

interface Shared {
  target: Target;
  state: Int32Array;
  /** One half is filled while the second thread writes the other. */
  bytes: Uint8Array;
}

const WORKER_FILE = packagePath('dist', 'write-worker.js');
/** What the second thread is doing. It takes no batch before it has started or after it has failed. */
const [AWAY, IDLE, BUSY] = [0, 1, 2];
/** A smaller site is written before a thread has started. */
const BYTES_BEFORE_THREAD = 1e7;
const BYTES_IN_A_BATCH = 2 ** 21;
/** Shared memory is copied byte by byte, unless the copy starts at a multiple of this. */
const WORD = 8;

function writeBatch(batch: Batch, bytes: Uint8Array, writer: FolderWriter): void {
  for (const [path, start, end] of batch) writer.write(path, bytes.subarray(start, end));
}

/**
 * Writes new files, on a second thread while that keeps up. On Node 26, a first build of KWARC's 7,768 entries takes 13%
 * more time without the thread. One of 2,000 entries gains nothing by it.
 */
export class WriteQueue {
  private readonly writer: FolderWriter;
  private readonly state = new Int32Array(new SharedArrayBuffer(4));
  private readonly bytes = new Uint8Array(new SharedArrayBuffer(2 * BYTES_IN_A_BATCH));
  private worker?: Worker;
  private waiting: Batch = [];
  private handedOver: Batch = [];
  /** Where the half that is being filled starts, and how much of it is taken. */
  private half = 0;
  private taken = 0;
  private totalBytes = 0;

  constructor(private readonly target: Target) {
    this.writer = new FolderWriter(target);
  }

  /** The caller may reuse `content` afterwards. */
  write(path: string, content: Uint8Array): void {
    this.totalBytes += content.length;
    if (!this.worker && this.totalBytes >= BYTES_BEFORE_THREAD) this.start();
    if (Atomics.load(this.state, 0) === AWAY || content.length > BYTES_IN_A_BATCH) this.writer.write(path, content);
    else this.keep(path, content);
  }

  private keep(path: string, content: Uint8Array): void {
    const { length } = content;
    if (this.taken + length > BYTES_IN_A_BATCH) this.flush();
    const start = this.half + this.taken;
    this.bytes.set(content, start);
    this.waiting.push([path, start, start + length]);
    this.taken += Math.ceil(length / WORD) * WORD;
  }

  /** Returns when all is written. A batch that failed is tried again here, so that its error is thrown. */
  finish(): void {
    writeBatch(this.waiting.splice(0), this.bytes, this.writer);
    this.stop();
    if (Atomics.load(this.state, 0) === AWAY) writeBatch(this.handedOver, this.bytes, this.writer);
  }

  /** Nothing more is written once this returns. */
  stop(): void {
    Atomics.wait(this.state, 0, BUSY);
    void this.worker?.terminate();
  }

  private start(): void {
    const data: Shared = { target: this.target, state: this.state, bytes: this.bytes };
    this.worker = startWorker(WORKER_FILE, { workerData: data });
    // Without the thread, all is written here.
    this.worker.on('error', () => {}).unref();
  }

  /** Hands the full half to the second thread, or writes it here if that has fallen behind. */
  private flush(): void {
    const batch = this.waiting.splice(0);
    this.taken = 0;
    if (Atomics.load(this.state, 0) !== IDLE) {
      writeBatch(batch, this.bytes, this.writer);
      return;
    }
    this.handedOver = batch;
    this.half = BYTES_IN_A_BATCH - this.half;
    Atomics.store(this.state, 0, BUSY);
    this.worker?.postMessage(batch);
  }
}

/** The second thread's side. */
export function takeBatches(): void {
  const { target, state, bytes }: Shared = workerData;
  const writer = new FolderWriter(target);
  parentPort?.on('message', (batch: Batch) => {
    const writeAll = (): number => {
      writeBatch(batch, bytes, writer);
      return IDLE;
    };
    Atomics.store(state, 0, attempt(writeAll, AWAY));
    Atomics.notify(state, 0);
  });
  Atomics.store(state, 0, IDLE);
}
