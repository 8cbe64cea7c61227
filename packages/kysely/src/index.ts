export { type EnumPluginOptions, enumPlugin } from './plugin.ts';
