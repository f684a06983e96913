import { TempogramError } from '../base/errors.ts';
import type { DateTime } from '../time/date-time.ts';
import { setups } from './default-setups.ts';
import type { Options } from './options.ts';
import { readDateTime } from './read.ts';

/** A validator in the Standard Schema (version 1) interface, which form and server libraries accept. */
export interface DateTimeSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'tempogram';
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: DateTime; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    readonly types?: { readonly input: string; readonly output: DateTime };
  };
}

/** A Standard Schema that takes text and gives what `parse` gives. Its issues are `parse`'s errors. */
export function dateTimeSchema(options?: Options): DateTimeSchema {
  const setup = setups.of(options);
  function validate(value: unknown) {
    try {
      return { value: readDateTime(value as string, setup) };
    } catch (error) {
      if (!(error instanceof TempogramError) || error.code === 'invalid-option') throw error;
      return { issues: [{ message: error.message, code: error.code, span: error.span }] };
    }
  }
  return { '~standard': { version: 1, vendor: 'tempogram', validate } };
}
