import type { Capabilities } from '../../model/capabilities.ts';

export const CAPABILITIES: Capabilities = {
  dialect: 'postgres',
  hasEnumTypes: true,
  namesTypes: true,
  renamesLabels: true,
  comparesByPosition: true,
  exposesPositions: false,
  foldsLabels: false,
  editsWithRows: ['contract'],
  suspendsTriggers: true,
  altersDefaults: true,
};
