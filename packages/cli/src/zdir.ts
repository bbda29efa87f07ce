#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runZdir } from './run-zdir.js';

// V8 would let the heap grow to four times what is in use, which doubles the memory that a long import or dedupe takes.
setFlagsFromString('--heap-growing-percent=60');
// Having seen a file's first rows held for a while, V8 would make all later rows in the old heap, where they are dear to collect.
setFlagsFromString('--no-allocation-site-pretenuring');

void runZdir();
