// Java's optional sections: "HH:mm[:ss[.SSS]]". A pattern that has some is a list of patterns that have none.
import { TempogramError } from '../base/errors.ts';

const MAX_VARIANTS = 256;
/** Stands in the place of a bracket, so that tokens stay apart and errors keep their places. */
export const SEAM = '\0';

/** Brackets are text in LDML itself, as in "[yyyy-MM-dd]". No such text starts with a mark, or holds only an offset. */
const LOOKS_OPTIONAL = /^\[(?:[^a-zA-Z\]]|[XxZ]+\])/;

/** The patterns that a pattern stands for, the one with every section first. */
export function variantsOf(pattern: string, dialect: string): string[] {
  if ((dialect !== 'java' && dialect !== 'ldml') || !pattern.includes('[')) return [pattern];
  const tokens = pattern.matchAll(/'[^']*'|[^]/g);
  function section(isNested: boolean): string[] {
    let variants = [''];
    for (let next = tokens.next(); !next.done; next = tokens.next()) {
      const { 0: text, index } = next.value;
      if (text === ']' && isNested) break;
      const opens =
        text === '[' && (dialect === 'java' || isNested || LOOKS_OPTIONAL.test(pattern.slice(index)));
      const endings = opens ? [...section(true).map((inner) => SEAM + inner + SEAM), SEAM] : [text];
      variants = variants.flatMap((start) => endings.map((ending) => start + ending));
      if (variants.length > MAX_VARIANTS)
        throw new TempogramError(
          'invalid-pattern',
          `the limit is ${MAX_VARIANTS} combinations of optional sections`,
        );
    }
    return variants;
  }
  return section(false);
}
