// The costs that `weak` and `unsure` take. Where rules read the same words in several ways, the
// costs inside each reading are added up and the cheapest wins. A rule with no mark costs nothing.
// Choose the lowest level that loses to the reading that people would mean.

/** Beats a reading that has no mark: a locale's own notation, over the built-in one. */
export const PREFERRED = -1;
/** With `unsure`: as good as any reading, but never found in prose. */
export const FREE = 0;
/** The default. Ordinary, but a more specific rule for the same words should win. */
export const SLIGHT = 1;
/** People write it, but mostly mean something else by the same words. */
export const UNUSUAL = 2;
/** It leans on a mark or a bare number that usually belongs to a neighbour. */
export const DOUBTFUL = 4;
/** Right only where no ordinary reading fits, even one made of several weak parts. */
export const FAR_FETCHED = 6;
/** Loses to anything else of the kind that was asked for. */
export const LAST_RESORT = 9;
/** Not the kind that was asked for. It is read only so that the error can say what it is. */
export const OTHER_KIND = 100;
