/**
 * Types for `<tempogram-input>` in React's JSX. It holds no code.
 * @module tempogram/react
 */
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { TempogramInput, TempogramInputProps } from '../field/types.ts';

export type ReactTempogramInputProps = DetailedHTMLProps<HTMLAttributes<TempogramInput>, TempogramInput> &
  TempogramInputProps;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's elements can be added to only here.
  namespace JSX {
    interface IntrinsicElements {
      'tempogram-input': ReactTempogramInputProps;
    }
  }
}
