export { enumPlugin } from './plugin.ts';
