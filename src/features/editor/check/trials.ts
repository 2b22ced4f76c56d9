import { connectionFee } from '../../../pricing/connection-fee.ts'
import { InputError, TariffError, type TariffIssue } from '../../../pricing/errors.ts'
import { estimate } from '../../../pricing/estimate.ts'
import { prepare } from '../../../pricing/prepared.ts'
import type { Inputs } from '../../../pricing/request.ts'
import type { Input, Tariff } from '../../../pricing/tariff/types.ts'

const MOST_TRIALS = 60
const A_YEAR = Array<string>(12).fill('1')

function openingOf(input: Input): Inputs[string] {
  if (input.type === 'boolean' || input.type === 'list') return input.default
  if (input.type === 'choice') return input.default ?? input.options[0]?.id
  if (input.type !== 'number') return input.default ?? input.options.map(({ id }) => id)
  const middle = (Number(input.min) + Number(input.max)) / 2
  return input.default ?? input.example ?? (middle || 1)
}

function alternativesOf(input: Input): Inputs[string][] {
  if (input.type === 'number') return []
  if (input.type === 'boolean') return [!input.default]
  return input.options.map(({ id }) => (input.type === 'choice' ? id : [id]))
}

/**
 * Prices the form as it opens, and with each option picked in turn. That finds what parsing cannot:
 * a division by zero, a null cell, or an input that is read where it does not apply.
 */
export function trialFaults(tariff: Tariff): TariffIssue[] {
  const { inputs: declared, firstMonth: month } = prepare(tariff)
  const opening = Object.fromEntries([...declared].map(([id, input]) => [id, openingOf(input)]))
  const changes = [...declared].flatMap(([id, input]) =>
    alternativesOf(input).map((value): Inputs => ({ [id]: value })),
  )
  const faults = new Map<string, TariffIssue>()
  for (const change of [{}, ...changes].slice(0, MOST_TRIALS)) {
    const inputs = { ...opening, ...change }
    const calls = [
      () => estimate(tariff, { from: month, usage: A_YEAR, inputs }),
      () => connectionFee(tariff, { month, inputs }),
      () => connectionFee(tariff, { month, inputs, previous: opening }),
    ]
    for (const call of calls) {
      try {
        call()
      } catch (error) {
        // A case that the tariff itself refuses, or a call that it has no prices for.
        if (error instanceof InputError) continue
        if (!(error instanceof TariffError)) throw error
        const mend = `Guard it with a condition, or add a refusal. Inputs: ${JSON.stringify(inputs)}.`
        for (const { path, message } of error.issues) {
          if (!faults.has(path)) faults.set(path, { path, message: `${message} ${mend}` })
        }
      }
    }
  }
  return [...faults.values()]
}
