import { expect, test } from 'vitest'
import { connectionFee, estimate, tariffs } from '../../src/index.ts'
// The answers were worked out in exact fractions, apart from the engine.
import examples from './worked-examples.json'

test.each(examples)('case %#: $call with $tariff', ({ call, tariff, request, expected }) => {
  if (call === 'connectionFee') {
    const { net, gross } = connectionFee(tariffs[tariff]!, request as never)
    expect({ net, gross }).toEqual(expected)
  } else {
    const { net, gross, months } = estimate(tariffs[tariff]!, request as never)
    expect({ net, gross, monthlyGross: months.map((month) => month.gross) }).toEqual(expected)
  }
})
