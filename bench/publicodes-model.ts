import Engine from 'publicodes'

/** Helen's prices with VAT for the twelve months from 2025-07. */
const PRICES = [40.6, 42.93, 58.6, 84.65, 99.31, 109.95, 121.75, 121.47, 98.91, 85.34, 52.95, 43.82]

const RULES = {
  power: 0,
  ...Object.fromEntries(PRICES.map((_, index) => [`usage${index}`, 0])),
  fee: {
    barème: {
      assiette: 'power',
      tranches: [
        { taux: 74, plafond: 87 },
        { taux: 55, plafond: 210 },
        { taux: 32, plafond: 650 },
        { taux: 24 },
      ],
    },
    plancher: 706,
  },
  gross: { somme: ['fee * 1.255', ...PRICES.map((price, index) => `usage${index} * ${price}`)] },
}

/** The leanest model of the same total: one `barème` and one `somme`, with no lines and no rounding. */
export function publicodesYear() {
  const engine = new Engine(RULES as ConstructorParameters<typeof Engine>[0])
  return (usage: string[], power: string): number => {
    const usages = Object.fromEntries(
      usage.map((figure, index) => [`usage${index}`, Number(figure)]),
    )
    engine.setSituation({ ...usages, power: Number(power) })
    return engine.evaluate('gross').nodeValue as number
  }
}
