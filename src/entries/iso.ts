/**
 * Machine timestamps and the value types, without the grammar.
 * @module tempogram/iso
 */
export * from './values.ts';
export { parse } from '../api/parse-iso.ts';
