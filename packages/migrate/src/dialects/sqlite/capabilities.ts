import type { Capabilities } from '../../model/capabilities.ts';

export const capabilities: Capabilities = {
  dialect: 'sqlite',
  hasEnumTypes: false,
  namesTypes: false,
  renamesLabels: false,
  comparesByPosition: false,
  exposesPositions: false,
  foldsLabels: false,
  editsWithRows: ['contract', 'online'],
  suspendsTriggers: true,
  altersDefaults: false,
};
