import { Decimal } from '../../common/decimal.ts'
import { DEGREE_DAYS, type Station, WARMING } from './climate.ts'
import { type Guess, quarterEitherWay, range, roughly } from './guess.ts'

/** Litres a person a day: Motiva and Työtehoseura. */
const LITRES = '113'
/** People differ more than buildings do. The ranges of a terrace, a block and a flat are ours. */
const LITRES_RANGE = {
  detached: { least: '50', most: '150' },
  terraced: { least: '90', most: '160' },
  flats: { least: '90', most: '160' },
  flat: { least: '50', most: '200' },
}
/** 40 % of the water is hot, and a cubic metre of that takes 58 kWh: Motiva. */
export const HOT_WATER = { share: '0.4', mwh: '0.058' }

/**
 * Space heating in kWh/m² a year for a house, a terrace and a block, and the efficiency of turning
 * bought heat into it: the inputs of Tampere's emission model, https://github.com/ubigu/ilmakalu-v2
 * The model's 1990s use more than its 1980s, so both have the mean of the two here.
 */
const NEED = {
  '1910': [150, 150, 100, 0.89],
  '1920': [155, 150, 95, 0.89],
  '1930': [160, 155, 95, 0.89],
  '1940': [158, 153, 99, 0.9],
  '1950': [149, 208, 99, 0.91],
  '1960': [158, 177, 113, 0.93],
  '1970': [139, 178, 109, 0.94],
  '1980': [122.5, 160, 107.5, 0.95],
  '1990': [122.5, 160, 107.5, 0.95],
  '2000': [120, 120, 100, 0.95],
  '2010': [60, 60, 60, 0.95],
  unknown: [135, 150, 105, 0.9],
} as const
const NEED_AT_DEGREE_DAYS = 4233
const COLUMN = { detached: 0, terraced: 1, flats: 2, flat: 2 } as const

/** Ours: houses of one size differ about twofold in their heat. */
const HOUSE_RANGE = { low: '0.7', high: '1.4' }

/** Ours: floor area for each dwelling, its share of the common space included. */
const AREA_PER_DWELLING = '75'

/** Ours: the flats make up this much of a block's floor area. */
const FLATS_SHARE = '0.85'

export type Decade = keyof typeof NEED
export const DECADES = Object.keys(NEED) as Decade[]

export interface Household {
  building: keyof typeof COLUMN
  floorArea: string
  decade: Decade
  people: string
  station: Station
}

function cubicMetres(people: string, litres: string): Decimal {
  return Decimal.mul(people, litres).times('0.365')
}

export function guessWater(people: string, building: Household['building']): Guess {
  const { least, most } = LITRES_RANGE[building]
  const at = (litres: string): Decimal => cubicMetres(people, litres)
  return {
    ...range(at(LITRES), at(least), at(most), 0),
    reason: 'water',
    figures: { people, litres: LITRES },
  }
}

export function guessHeat(home: Household): Guess & { hotWaterShare: string } {
  const row = NEED[home.decade]
  const degreeDays = DEGREE_DAYS[home.station].reduce((a, b) => a + b)
  const perArea = Decimal.mul(row[COLUMN[home.building]], degreeDays)
    .times(WARMING)
    .div(Decimal.mul(NEED_AT_DEGREE_DAYS, row[3]))
  const isFlat = home.building === 'flat'
  const area = Decimal.div(home.floorArea, isFlat ? FLATS_SHARE : 1)
  const space = perArea.times(area).div(1000)
  const hotWater = cubicMetres(home.people, LITRES).times(HOT_WATER.share).times(HOT_WATER.mwh)
  const whole = space.plus(hotWater)
  const guess =
    home.building === 'detached'
      ? range(whole, whole.times(HOUSE_RANGE.low), whole.times(HOUSE_RANGE.high), 1)
      : quarterEitherWay(whole, 1)
  return {
    ...guess,
    reason: isFlat ? 'flatHeat' : 'heat',
    figures: {
      area: isFlat ? roughly(area, 0) : home.floorArea,
      perArea: roughly(perArea, 0),
      hotWater: roughly(hotWater, 1),
    },
    hotWaterShare: hotWater.div(whole).toFixed(6),
  }
}

export function guessDwellings(floorArea: string): Guess {
  return {
    ...quarterEitherWay(Decimal.div(floorArea, AREA_PER_DWELLING), 0),
    reason: 'dwellings',
    figures: { area: AREA_PER_DWELLING },
  }
}
