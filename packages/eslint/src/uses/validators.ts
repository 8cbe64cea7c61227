import type { Origin } from '../syntax/origin.ts';

const LIBRARIES = /^(@hapi\/joi|joi|yup|express-validator)$/;
export const LISTING_METHODS: RegExp = /^(valid|invalid|allow|disallow|equal|equals|not|oneOf|notOneOf|isIn)$/;

/** Recognises a validator such as Joi's `valid`, which takes anything, and compares it with the plain input. */
export function checksPlainValues({ from, name }: Origin): boolean {
  return LIBRARIES.test(from) && LISTING_METHODS.test(name);
}
