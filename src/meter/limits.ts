/** Ten years of quarter hours are 350 000 rows, or 10 to 30 MB of CSV. */
export const MAX_FILE_MEGABYTES = 150
/** Holds for a file, and again for what a workbook unpacks to. */
export const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1_000_000
/** Cells, not bytes, are what fills the memory: a small file can hold millions of empty ones. */
export const MAX_CELLS = 12_000_000
/** The longest list of rows or gaps in a result. */
export const MAX_LISTED = 50
