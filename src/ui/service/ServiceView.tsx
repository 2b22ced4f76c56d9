import { memo, type ReactNode, useMemo } from 'react'
import { costOf, isPriced, linesOf, type Priced } from '../../answers/cost.ts'
import { ledgerOf } from '../../answers/ledger.ts'
import { totalOf } from '../../answers/total.ts'
import { addMonths } from '../../common/month.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { candidates, type Chosen, pricesService } from '../../scenario/choose-tariff.ts'
import type { Scenario } from '../../scenario/scenario.ts'
import { Bill } from '../bill/Bill.tsx'
import { Shares } from '../bill/Shares.tsx'
import { ChargeChart, MonthChart } from '../charts/CostCharts.tsx'
import { Actions } from '../export/Actions.tsx'
import { MonthField } from '../form/PeriodFields.tsx'
import { UtilityField } from '../form/UtilityField.tsx'
import { useWords } from '../language/words.ts'
import { Deferred } from '../shell/Deferred.tsx'
import { Layout } from '../shell/Layout.tsx'
import { useSettled } from '../shell/use-settled.ts'
import { useScenario, useWorkspace } from '../shell/workspace.ts'
import { ObstacleList } from '../total/ObstacleList.tsx'
import { PriceNote } from '../total/PriceNote.tsx'
import { TotalCard } from '../total/TotalCard.tsx'
import { Bills } from './Bills.tsx'
import { ServiceForm } from './ServiceForm.tsx'
import { Utilities } from './Utilities.tsx'
import { WhatIfs } from './WhatIfs.tsx'

interface Result {
  cost: Priced
  scenario: Scenario
}

const SlowParts = memo(function SlowParts({ cost, scenario }: Result): ReactNode {
  const ledger = ledgerOf([cost], scenario.withVat)
  return (
    <>
      <MonthChart ledger={ledger} />
      <ChargeChart ledger={ledger} />
      {!cost.meter && <WhatIfs costs={[cost]} withVat={scenario.withVat} />}
      {!cost.meter && <Utilities cost={cost} scenario={scenario} />}
    </>
  )
})

function Details({ cost, scenario }: Result): ReactNode {
  const { site } = useWorkspace()
  const settled = useSettled(useMemo(() => ({ cost, scenario }), [cost, scenario]))
  const costs = useMemo(() => [cost], [cost])
  const { billing } = cost.tariff
  return (
    <>
      {site && <Shares costs={costs} />}
      <Bill costs={costs} />
      {billing && !cost.meter && <Bills cost={cost} rules={billing} />}
      <SlowParts {...(settled.cost.key === cost.key ? settled : { cost, scenario })} />
    </>
  )
}

/** Points to the utilities whose lists have nothing but a connection fee. */
function ConnectionOnly({ service }: { service: Service }): ReactNode {
  const { t, text } = useWords()
  const { tariffs, form, go } = useWorkspace()
  function open(key: string): void {
    form.setValue('connection.tariff', key)
    go('connection')
  }
  return [...tariffs]
    .filter(([, tariff]) => tariff.service === service && !tariff.charges)
    .map(([key, { name }]) => (
      <p key={key}>
        <button type="button" className="link" onClick={() => open(key)}>
          {t('service.connectionOnly', { name: text(name) })}
        </button>
      </p>
    ))
}

/** One utility's form and bill. */
export default function ServiceView({ service }: { service: Service }): ReactNode {
  const { t, text, period, month, list } = useWords()
  const { tariffs, today } = useWorkspace()
  const scenario = useScenario()
  const { among, cost, total } = useMemo(() => {
    const found = candidates(scenario, tariffs, scenario[service].tariff, pricesService(service))
    const priced = costOf(scenario, found[0] as Chosen, { today, asMetered: true })
    const months = priced.estimate?.months.length ?? 12
    const sum = isPriced(priced) ? totalOf([priced], scenario.withVat, months) : undefined
    return { among: found, cost: priced, total: sum }
  }, [scenario, tariffs, service, today])
  const { meter, estimate, from } = cost
  const count = meter?.usage.length ?? 12

  return (
    <Layout
      tone={service}
      problems={cost.problems}
      total={
        <TotalCard
          title={`${text(cost.tariff.name)}, ${period(from, addMonths(from, count - 1))}`}
          total={total}
          per={meter ? 'period' : 'year'}
          result={estimate}
          obstacles={[cost]}
          waiting={t('total.awaitsPrices')}
        />
      }
      note={
        <>
          {meter && meter.incomplete.length > 0 && (
            <p className="doubt">
              {t('meter.pricedInPart', { months: list(meter.incomplete.map(month)) })}
            </p>
          )}
          {meter && meter.from !== scenario[service].meter?.from && (
            <p className="doubt">{t('meter.beforeList', { first: month(meter.from) })}</p>
          )}
          <PriceNote parts={[{ ...cost, lines: estimate ? linesOf(estimate) : [] }]} />
        </>
      }
      form={
        <>
          <UtilityField name={`${service}.tariff`} value={cost.key} among={among} />
          <ServiceForm cost={cost}>{!meter && <MonthField label={t('fields.from')} />}</ServiceForm>
          <ConnectionOnly service={service} />
        </>
      }
    >
      <ObstacleList of={[cost]} />
      <Deferred>{isPriced(cost) && <Details cost={cost} scenario={scenario} />}</Deferred>
      <Actions costs={isPriced(cost) ? [cost] : []} />
    </Layout>
  )
}
