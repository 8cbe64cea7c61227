import type { Capabilities } from '../../model/capabilities.ts';
import type { Flavour } from './catalogue.ts';

export function capabilitiesOf(dialect: Flavour): Capabilities {
  return {
    dialect,
    hasEnumTypes: true,
    namesTypes: false,
    renamesLabels: false,
    comparesByPosition: false,
    exposesPositions: true,
    foldsLabels: true,
    // Each ALTER commits, so it can never share a transaction with an UPDATE.
    editsWithRows: [],
    suspendsTriggers: false,
    altersDefaults: true,
  };
}
