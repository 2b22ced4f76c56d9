import Engine from 'publicodes'

/** Helen's prices with VAT for the twelve months from 2025-07. */
const PRICES = [40.6, 42.93, 58.6, 84.65, 99.31, 109.95, 121.75, 121.47, 98.91, 85.34, 52.95, 43.82]

const cents = (valeur: string) => ({ valeur, arrondi: '2 décimales' })

function rules() {
  const all: Record<string, unknown> = {
    power: 0,
    temperature: 40,
    steps: {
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
    factor: {
      variations: [
        { si: 'temperature < 35', alors: '1 - 0.02 * (35 - temperature)' },
        { si: 'temperature > 45', alors: '1 + 0.03 * (temperature - 45)' },
        { sinon: 1 },
      ],
      plancher: 0.7,
      plafond: 1.6,
    },
    yearlynet: 'steps * factor',
    yearlygross: 'yearlynet * 1.255',
  }
  for (const side of ['net', 'gross']) {
    for (let month = 0; month <= 12; month++) {
      all[`accrued${side}${month}`] = cents(`yearly${side} * ${month} / 12`)
    }
    PRICES.forEach((price, index) => {
      const month = ((index + 6) % 12) + 1
      all[`usage${index}`] = 0
      all[`energy${side}${index}`] = cents(
        `usage${index} * ${price}${side === 'net' ? ' / 1.255' : ''}`,
      )
      all[`month${side}${index}`] =
        `energy${side}${index} + accrued${side}${month} - accrued${side}${month - 1}`
    })
    all[side] = { somme: PRICES.map((_, index) => `month${side}${index}`) }
  }
  return all
}

/** The same sums in Publicodes: each line's net and gross for twelve months. Parsed once. */
export function publicodesYear() {
  const engine = new Engine(rules() as ConstructorParameters<typeof Engine>[0])
  return (usage: string[], power: string, temperature: string): number => {
    const usages = Object.fromEntries(
      usage.map((figure, index) => [`usage${index}`, Number(figure)]),
    )
    engine.setSituation({ ...usages, power: Number(power), temperature: Number(temperature) })
    engine.evaluate('net')
    return engine.evaluate('gross').nodeValue as number
  }
}
