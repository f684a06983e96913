import { Setups } from './setup.ts';

/** The options of the package's own functions, which have no defaults bound. */
export const setups = /* @__PURE__ */ new Setups();
