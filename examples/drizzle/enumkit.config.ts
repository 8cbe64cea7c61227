import { drizzleColumns } from 'enumkit/drizzle';
import { defineConfig } from 'enumkit/migrate';
import * as schema from './src/schema.js';

export default defineConfig({ url: process.env.DATABASE_URL, columns: drizzleColumns(schema) });
