#!/usr/bin/env node
import { main } from '../dist/cli/src/index.mjs';

await main();
