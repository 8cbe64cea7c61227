import { quoteName, quoteScalar } from '@enumkit/storage';

export function quote(name: string): string {
  return quoteName('sqlite', name);
}

export function literal(scalar: string | number): string {
  return quoteScalar('sqlite', scalar);
}
