import { join } from 'node:path';

export default {
  distDir: '.scratch/build',
  // The workspace links enumkit from the root of the repository.
  turbopack: { root: join(import.meta.dirname, '../..') },
  experimental: { cpus: 1 },
};
