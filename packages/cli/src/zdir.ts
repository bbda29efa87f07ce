#!/usr/bin/env node
import { runZdir } from './run-zdir.js';

void runZdir();
