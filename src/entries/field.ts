/**
 * A date field that reads what people type. It is safe to import on a server.
 * @module tempogram/field
 */
export { defineTempogramInput } from '../field/define.ts';
export type { FieldKind, Preset, TempogramInput, TempogramInputProps } from '../field/types.ts';
export type { Messages } from '../grammar/language.ts';
