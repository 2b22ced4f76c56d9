import type { ReactNode } from 'react'
import type { Run } from '../../../home/cost/ledger.ts'
import { writeSum } from '../../../pricing/explanation.ts'
import type { Line, SumPart, Term } from '../../../pricing/results.ts'
import type { Source } from '../../../pricing/tariff/types.ts'
import { vatText } from '../../context/language/messages.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { OutLink } from '../../kit/OutLink.tsx'
import { isMixed, StatusTag } from './StatusTag.tsx'

function sumText(sum: readonly SumPart[], { quantity }: Words): string {
  return writeSum(sum, (part) =>
    typeof part === 'string' ? part : quantity(part.value, part.unit),
  )
}

/** The sum, and what it comes to with VAT and without. */
function Sum({
  line,
  from,
  to,
  gross,
  marked,
}: Partial<Run> & { line: Line; marked: boolean }): ReactNode {
  const words = useWords()
  const { t, euros } = words
  const vatOf = (rate: string): string => vatText(rate, words)
  const per = line.per === 'once' ? '' : ` ${t(`bill.per.${line.per}`)}`
  const restated = line.sumIncludesVat !== line.vatRate && line.per !== 'year'
  return (
    <li>
      {from && to && (
        <span className="span">
          {words.period(from, to)} {marked && <StatusTag status={line.status} />}
        </span>
      )}
      <span className="sum">
        {line.sum.length > 1 && `${sumText(line.sum, words)} = `}
        <b>{euros(line.sumResult)}</b>
        {per}, {vatOf(line.sumIncludesVat)}
        {restated && `; ${euros(line.gross)}, ${vatOf(line.vatRate)}`}
      </span>
      {gross && (from !== to || line.per === 'year') && (
        <span className="span">
          {t('bill.runTotal', { amount: euros(gross), vat: vatOf(line.vatRate) })}
        </span>
      )}
    </li>
  )
}

/** Says what each figure in the sums is, once. */
function Terms({ lines }: { lines: readonly Line[] }): ReactNode {
  const words = useWords()
  const terms = new Map<string, Term[]>()
  for (const part of lines.flatMap(({ sum }) => sum)) {
    if (typeof part === 'string' || !part.label) continue
    const label = words.text(part.label)
    terms.set(label, [...(terms.get(label) ?? []), part])
  }
  return (
    <dl className="terms">
      {[...terms].map(([label, uses]) => {
        const values = uses.map(({ value }) => value).sort((one, other) => +one - +other)
        const least = values[0] ?? ''
        const most = values.at(-1) ?? ''
        const [{ unit = '', sum }] = uses as [Term]
        return (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {sum && `${sumText(sum, words)} = `}
              {least !== most && `${words.number(least)}–`}
              {words.quantity(most, unit)}
            </dd>
          </div>
        )
      })}
    </dl>
  )
}

function Sources({ lines }: { lines: readonly Line[] }): ReactNode {
  const { t, text } = useWords()
  const quotes = lines.flatMap(({ prices }) => prices)
  const sources = new Map<string, Source>(
    [
      ...quotes.map(({ source }) => source),
      ...quotes.map(({ indexing }) => indexing?.source),
    ].flatMap((source) => (source ? [[text(source.title), source]] : [])),
  )
  const projected = quotes.find(({ indexing }) => indexing?.projected)?.indexing
  return (
    <>
      {[...sources].map(([title, { url }]) => (
        <p key={title} className="hint">
          {t('bill.source')} <OutLink href={url}>{title}</OutLink>
        </p>
      ))}
      {projected && <p className="hint">{t('bill.projected', { year: projected.to.year })}</p>}
      {quotes.some(({ source }) => !source) && <p className="hint">{t('bill.ownSource')}</p>}
    </>
  )
}

/** How a line comes about, with the user's own figures. */
export function Working({ runs }: { runs: readonly (Partial<Run> & { line: Line })[] }): ReactNode {
  const { t } = useWords()
  const lines = runs.map(({ line }) => line)
  const isSummed = lines[0]?.per === 'month' && runs[0]?.from !== runs.at(-1)?.to
  return (
    <>
      <ul className="sums">
        {runs.map((run) => (
          <Sum key={run.from ?? ''} {...run} marked={isMixed(lines)} />
        ))}
      </ul>
      <Terms lines={lines} />
      {lines[0]?.per === 'year' && <p className="hint">{t('bill.twelfths')}</p>}
      {isSummed && <p className="hint">{t('bill.summedMonths')}</p>}
      <Sources lines={lines} />
    </>
  )
}
