/** Printed prices that we do not believe. The town keeps its seller, and has no price that year. */
export const LEFT_OUT = [
  {
    town: 'oulu',
    year: 2025,
    reason: 'the printed 72.85 €/MWh fits Oulu’s own list only without VAT',
  },
]
