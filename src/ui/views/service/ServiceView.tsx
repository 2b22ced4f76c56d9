import { memo, type ReactNode, useMemo } from 'react'
import { type Cost, costOf, isPriced, type Priced, problemsOf } from '../../../answers/cost.ts'
import { ledgerOf } from '../../../answers/ledger.ts'
import { totalOf } from '../../../answers/total.ts'
import { addMonths } from '../../../common/month.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { candidates, localKeys, pricesService } from '../../../scenario/choose-tariff.ts'
import { buildingOf } from '../../../scenario/home.ts'
import { resolveService } from '../../../scenario/resolve-service.ts'
import type { Scenario } from '../../../scenario/scenario.ts'
import { isTownTariff, townTariff } from '../../../tariffs/town-tariff.ts'
import { useField } from '../../context/use-field.ts'
import { TextButton } from '../../kit/controls.tsx'
import { Bill } from '../../parts/bill/Bill.tsx'
import { Shares } from '../../parts/bill/Shares.tsx'
import { MonthChart } from '../../parts/charts/CostCharts.tsx'
import { Actions } from '../../parts/export/Actions.tsx'
import { MonthField } from '../../parts/form/PeriodFields.tsx'
import { UtilityField } from '../../parts/form/UtilityField.tsx'
import { useWords } from '../../context/language/words.ts'
import { Deferred } from '../../context/Deferred.tsx'
import { Layout } from '../../parts/total/Layout.tsx'
import { WithTariffs } from '../../context/tariffs.tsx'
import { useSettled } from '../../kit/use-settled.ts'
import { useEntered, useScenario } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { ObstacleList } from '../../parts/total/ObstacleList.tsx'
import { TotalCard } from '../../parts/total/TotalCard.tsx'
import { YearControl } from '../../parts/total/YearControl.tsx'
import { Bills } from './Bills.tsx'
import { ServiceForm } from '../../parts/form/ServiceForm.tsx'
import { Utilities } from './Utilities.tsx'
import { WhatIfs } from '../../parts/bill/WhatIfs.tsx'
import { PriceBasis, pricedLines } from '../../parts/total/PriceBasis.tsx'
import { OwnPricesFold } from '../../parts/total/OwnPricesFold.tsx'
import { AddBill } from '../../parts/total/AddBill.tsx'

interface Result {
  cost: Priced
  scenario: Scenario
}

const SlowParts = memo(function SlowParts({ cost, scenario }: Result): ReactNode {
  const ledger = ledgerOf([cost], scenario.withVat)
  return (
    <>
      <MonthChart ledger={ledger} />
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

/** Points to the town's utility, if its list has nothing but a connection fee. */
function ConnectionOnly({ service }: { service: Service }): ReactNode {
  const { t, text } = useWords('service')
  const { tariffs, go } = useWorkspace()
  const { change } = useField('connection.tariff')
  const local = localKeys(
    useEntered(({ home }) => home),
    service,
  )
  function open(key: string): void {
    change(key)
    go('connection')
  }
  return [...tariffs]
    .filter(([key, tariff]) => local.includes(key) && !tariff.charges)
    .map(([key, { name }]) => (
      <p key={key}>
        <TextButton onClick={() => open(key)}>
          {t('service:connectionOnly', { name: text(name) })}
        </TextButton>
      </p>
    ))
}

/** One utility's form and bill. */
function ServiceCost({ cost }: { cost: Cost }): ReactNode {
  const { t, text, period, month, list } = useWords('service')
  const { tariffs, site } = useWorkspace()
  const scenario = useScenario()
  const { form, result } = cost
  const { tariff, meter, from } = form
  const { service } = tariff
  const { withVat, home } = scenario
  const count = meter?.usage.length ?? 12
  const priced = isPriced(result) ? result : undefined
  const total = useMemo(() => priced && totalOf([priced], withVat, count), [priced, withVat, count])
  const among = candidates(home, tariffs, form.key, pricesService(service))
  const hasList = among.some(({ key }) => localKeys(home, service).includes(key))
  const byTown =
    site && (!hasList || isTownTariff(tariff))
      ? townTariff(service, home.town, buildingOf(home))
      : undefined
  const isFlat = home.building === 'flat'

  return (
    <Layout
      tone={service}
      problems={problemsOf([result])}
      answer={
        <TotalCard
          title={`${text(tariff.name)}, ${period(from, addMonths(from, count - 1))}`}
          control={!meter && <YearControl />}
          total={total}
          per={meter ? 'period' : 'year'}
          lead={isFlat ? 'monthly' : undefined}
          result={priced?.estimate}
          outcomes={[result]}
          waiting={t('total.awaitsPrices')}
        >
          <div className="note">
            {meter && meter.incomplete.length > 0 && (
              <p className="doubt">
                {t('meter.pricedInPart', { months: list(meter.incomplete.map(month)) })}
              </p>
            )}
            {meter && meter.from !== scenario[service].meter?.from && (
              <p className="doubt">{t('meter.beforeList', { first: month(meter.from) })}</p>
            )}
            {isFlat && <p className="lead">{t('home.flat')}</p>}
            <PriceBasis parts={[pricedLines(cost)]} />
          </div>
          <AddBill costs={priced ? [priced] : []} />
        </TotalCard>
      }
      more={<OwnPricesFold forms={[form]} />}
      form={
        <>
          {/* While a bill gives the prices, another utility would change only the name. */}
          {!form.correction && (
            <UtilityField
              name={`${service}.tariff`}
              value={isTownTariff(tariff) ? '' : form.key}
              among={among}
              townSeller={byTown && text(byTown.name)}
            />
          )}
          <ServiceForm form={form}>{!meter && <MonthField label={t('fields.from')} />}</ServiceForm>
          <ConnectionOnly service={service} />
        </>
      }
    >
      <ObstacleList of={[result]} />
      <Deferred>{priced && <Details cost={priced} scenario={scenario} />}</Deferred>
      <Actions costs={priced ? [priced] : []} />
    </Layout>
  )
}

function ChosenCost({ service }: { service: Service }): ReactNode {
  const market = useWorkspace()
  const scenario = useScenario()
  const cost = useMemo(() => {
    const resolved = resolveService(scenario, service, market, { asMetered: true })
    return resolved && costOf(resolved)
  }, [scenario, service, market])
  return cost && <ServiceCost cost={cost} />
}

export default function ServiceView({ service }: { service: Service }): ReactNode {
  return (
    <WithTariffs>
      <ChosenCost service={service} />
    </WithTariffs>
  )
}
