// Compiled against the built package, and never run.
import { parse } from 'tempogram';

export const year: number = parse('today').year;
