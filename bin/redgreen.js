#!/usr/bin/env node
import module from 'node:module';
import { ensureDependencies } from './dependencies.js';
import { ensureNode } from './node-version.js';
import { stripOwnTypes } from './strip-types.js';

await ensureNode();
await ensureDependencies({ dev: false });
module.enableCompileCache();
stripOwnTypes();

const { main } = await import('../src/cli/main.ts');
await main(process.argv);
