import type { ReactNode } from 'react'
import { LINE_NAMES } from '../../pricing/dated-prices.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../pricing/units.ts'
import { useEntered } from '../../ui/context/home.tsx'
import { rangeEnds } from '../../ui/context/language/messages.ts'
import { useWords, type Words } from '../../ui/context/language/words.ts'
import { Section } from '../../ui/kit/Section.tsx'
import type { BillCheck, CheckedBill, CheckedLine, PrintedSum } from './check.ts'
import type { Expected } from './expected.ts'
import type { BillVerdict } from './verdict.ts'

interface Props {
  check: BillCheck
  checked: CheckedBill
}

/** Why the totals differ, and what to do about it. */
export function causeText(
  verdict: BillVerdict,
  service: Service,
  { t, text, euros }: Words<'check'>,
): string {
  if (verdict.kind === 'exact') return t('check:exact')
  if (verdict.kind === 'rounding')
    return t('check:rounding', { amount: euros(verdict.difference.replace('-', '')) })
  if (verdict.kind !== 'differs') return ''
  if (verdict.cause === 'unknownMore') return t(`check:causes.unknownMore.${service}`)
  if (verdict.cause === 'feePer') return t(`check:causes.feePer.${verdict.per}`)
  if (verdict.cause === 'feeMonths') return t('check:causes.feeMonths', { months: verdict.months })
  const line = 'line' in verdict ? text(LINE_NAMES[verdict.line]) : ''
  return t(`check:causes.${verdict.cause}`, { line })
}

export function lineNames(
  lines: readonly Pick<CheckedLine, 'id'>[],
  { list, text }: Words,
): string {
  return list(lines.map(({ id }) => text(LINE_NAMES[id]).toLowerCase()))
}

export function expectedText(
  { standing, percent }: Expected,
  { t, quantity }: Words<'check'>,
): string {
  const side = Math.abs(percent) < 3 ? 'same' : percent > 0 ? 'over' : 'under'
  const gap = t(`check:expected.gap.${side}`, { percent: quantity(String(Math.abs(percent)), '%') })
  return side === 'same' ? gap : `${gap} ${t(`check:expected.sure.${standing}`)}`
}

function Line({ line, unit }: { line: CheckedLine; unit: string }): ReactNode {
  const { t, text, euros, quantity, number } = useWords('check')
  function product({ quantity: amount, outOf, price }: PrintedSum): string {
    if (outOf) return `${number(amount)}/${outOf} × ${quantity(price, '€/year')}`
    return line.id === 'basic'
      ? `${t('check:months', { months: number(amount) })} × ${quantity(price, '€/month')}`
      : `${quantity(amount, unit)} × ${quantity(price, `€/${unit}`)}`
  }
  const sums = line.sums.map((sum) =>
    sum.vatRate
      ? t('check:plusVat', { sum: product(sum), rate: number(sum.vatRate) })
      : product(sum),
  )
  return (
    <div>
      <dt>
        {text(LINE_NAMES[line.id])}
        <small>{sums.join('; ')}</small>
      </dt>
      <dd>{euros(line.gross)}</dd>
    </div>
  )
}

function AgainstExpected({ expected }: { expected: Expected }): ReactNode {
  const words = useWords('check')
  const { t, euros } = words
  const { lines, billed, likely, range, basis } = expected
  return (
    <>
      <p className={expected.standing === 'over' ? 'warning' : undefined}>
        {expectedText(expected, words)}{' '}
        {t('check:expected.figures', {
          lines: lineNames(
            lines.map((id) => ({ id })),
            words,
          ),
          billed: euros(billed),
          likely: euros(likely),
          range: t('total.range', rangeEnds(range, words)),
        })}
      </p>
      <p className="hint">{t(`check:expected.basis.${basis}`)}</p>
    </>
  )
}

function AgainstList({ check, checked }: Props): ReactNode {
  const words = useWords('check')
  const { t, text, euros } = words
  const isFlat = useEntered(({ facts }) => facts.building === 'flat')
  const { lines, expected } = checked
  if (!check.utility && !expected) return <p>{t(isFlat ? 'check:list.flat' : 'check:list.none')}</p>
  const utility = check.utility ? text(check.utility) : ''
  const compared = lines.filter(({ byList }) => byList)
  const apart = compared.filter(({ byList }) => !byList?.agrees)
  const fromList = lines.filter((line) => line.fromList)
  return (
    <>
      {compared.length > 0 && apart.length === 0 && (
        <p>{t('check:list.agrees', { utility, lines: lineNames(compared, words) })}</p>
      )}
      {apart.map(({ id, gross, byList }) => (
        <p key={id} className="warning">
          {t('check:list.differs', {
            utility,
            line: text(LINE_NAMES[id]),
            billed: euros(gross),
            listed: euros(byList?.gross ?? gross),
          })}
        </p>
      ))}
      {fromList.length > 0 && (
        <p>{t('check:list.filledIn', { utility, lines: lineNames(fromList, words) })}</p>
      )}
      {expected && <AgainstExpected expected={expected} />}
    </>
  )
}

export function Findings({ check, checked }: Props): ReactNode {
  const { t, euros, quantity, number } = useWords('check')
  const { service, usage = '0' } = check.bill
  const unit = USAGE_UNITS[service]
  const { normal, other } = checked
  return (
    <>
      <Section title={t('check:worked')}>
        <dl className="pairs">
          {checked.lines.map((line) => (
            <Line key={line.id} line={line} unit={unit} />
          ))}
          {other && (
            <div>
              <dt>{t('labels.bill.other')}</dt>
              <dd>{euros(other)}</dd>
            </div>
          )}
          {checked.advances && (
            <div>
              <dt>{t('labels.bill.advances')}</dt>
              <dd>{euros(`-${checked.advances}`)}</dd>
            </div>
          )}
          <div className="sum-row">
            <dt>{t('bill.gross')}</dt>
            <dd>{euros(checked.total)}</dd>
          </div>
        </dl>
        {checked.lines.some(({ id, sums }) => id !== 'basic' && sums.length > 1) && (
          <p className="hint">{t(`check:split.${service}`)}</p>
        )}
      </Section>
      <Section title={t('check:list.title')}>
        <AgainstList check={check} checked={checked} />
      </Section>
      {normal && normal.use !== 'otherUnit' && (
        <Section title={t('check:normal.title')}>
          <p>
            {t(`check:normal.${normal.use}`, {
              usage: quantity(usage, unit),
              low: number(normal.low),
              high: quantity(normal.high, unit),
            })}
          </p>
          {normal.use !== 'usual' && (
            <p className={normal.use === 'high' ? 'warning' : 'hint'}>
              {t(`check:advice.${service}.${normal.use}`)}
            </p>
          )}
        </Section>
      )}
    </>
  )
}
