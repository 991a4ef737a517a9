#!/usr/bin/env node
/** Starts the `fissura` command. */
import { loadCommand } from './code-cache.ts';
import { tuneEngine } from './tune-engine.ts';

const { main } = loadCommand();
tuneEngine();
void main(process.argv.slice(2));
