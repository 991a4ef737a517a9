#!/usr/bin/env node
/** Starts the `fissura` command. It is built as fissura.cjs, which Node starts soonest, and as fissura.mjs. */
import { loadCommand } from './code-cache.ts';
import { tuneEngine } from './tune-engine.ts';

const { main } = loadCommand();
tuneEngine();
void main(process.argv.slice(2));
