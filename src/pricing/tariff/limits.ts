/** A tariff file is untrusted: these keep a hostile one from hanging the page that loads it. */
export const LIMITS = {
  fileBytes: 256 * 1024,
  /** Rows in a table, options in an input, and entries in any other list. */
  rows: 200,
  textLength: 1000,
  formulaLength: 500,
  formulaDepth: 32,
  /** Operations in one formula once the names in it are written out. */
  formulaSteps: 2000,
  /** The same, over all the formulas of a file. */
  fileSteps: 20_000,
} as const
