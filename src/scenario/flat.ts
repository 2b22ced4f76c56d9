import { Decimal } from '../common/decimal.ts'
import type { Month } from '../common/month.ts'
import { remember } from '../common/remember.ts'
import { isFixed } from '../pricing/charge.ts'
import { prepare } from '../pricing/prepared.ts'
import type { Charge, Input, Tariff } from '../pricing/tariff/types.ts'
import { flatShare } from '../pricing/texts.json'
import { TYPE_BLOCK } from '../usage/type-buildings.ts'
import type { Chosen } from './choose-tariff.ts'
import { typeBuildingInputs } from './fields.ts'
import type { Answers } from './scenario.ts'

const SHARE: Input = {
  type: 'number',
  label: flatShare,
  min: '0',
  max: '1000000',
}

function shareOf(charge: Charge): Charge {
  const { fi, sv, en } = charge.label
  const label = {
    fi: `${fi}, asunnon osuus`,
    sv: sv && `${sv}, lägenhetens andel`,
    en: `${en}, the flat’s share`,
  }
  return { ...charge, label, amount: `(${charge.amount}) * flatShare` }
}

const made = new WeakMap<Tariff, Tariff>()

/** The list as one flat pays it: its own use, and a share of each fixed fee of the type block. */
export function forOneFlat(tariff: Tariff): Tariff {
  return remember(made, tariff, () => ({
    ...tariff,
    inputs: { ...tariff.inputs, flatShare: SHARE },
    charges: tariff.charges?.map((each) => (isFixed(each, prepare(tariff)) ? shareOf(each) : each)),
    // These are the housing company's business.
    billing: undefined,
    curves: undefined,
  }))
}

/** The inputs of `forOneFlat`, given the flat's yearly use. */
export function flatInputs(chosen: Chosen, month: Month): (yearUsage: string) => Answers {
  const block = TYPE_BLOCK[chosen.tariff.service]
  const inputs = typeBuildingInputs(chosen.tariff, block, month)
  return (yearUsage) => ({
    ...inputs,
    flatShare: Decimal.div(yearUsage, block.usage).toDecimalPlaces(8).toFixed(),
  })
}
