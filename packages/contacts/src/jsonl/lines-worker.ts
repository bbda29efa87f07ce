// The thread that turns pages of rows into lines of JSON. See export-jsonl.ts.
import { parentPort, workerData } from 'node:worker_threads';
import { pageLines } from './page-lines.js';

parentPort?.on('message', (page) => parentPort?.postMessage(pageLines(page, workerData)));
