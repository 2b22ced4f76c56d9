/*
 * The price index, from test/prices/price-index.json. 2027 runs on at the mean of the last two
 * changes: 103.88 × 1.04417 and 101.03 × 1.02761. The tests' coming year is December 2026 and
 * eleven months of 2027, so a level charge goes by the mean in the last column.
 *
 *            2023    2024    2025    2026    2027   coming year
 *   water   91.30   95.28  100.00  103.88  108.47   108.0875
 *   heat    90.68   95.70   99.99  101.03  103.82   103.5875
 */

/**
 * The opening house with 180 m³ in the coming year, by HSY's list of 2025:
 * 12 × (30.75 + 36.00 + 16.33) × 108.0875 / 100 = 1 077.6. The estimate of 165 m³ gives 1 010 €.
 */
export const HSY_180 = '€1,080'
