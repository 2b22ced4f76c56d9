import { memo, type ReactNode, useMemo } from 'react'
import { addMonths } from '../../common/month.ts'
import { candidates, localKeys, pricesService } from '../../home/cost/choose-tariff.ts'
import { type Cost, isPriced, type Priced, problemsOf } from '../../home/cost/cost.ts'
import { demandOf } from '../../home/cost/demand.ts'
import { supplyCost } from '../../home/cost/home-cost.ts'
import { ledgerOf } from '../../home/cost/ledger.ts'
import { totalOf } from '../../home/cost/total.ts'
import { buildingOf } from '../../home/facts.ts'
import type { Home } from '../../home/home.ts'
import { contractOf } from '../../home/records.ts'
import { latestMeterRecord } from '../../home/usage/metered.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { fuelOfTariff } from '../../tariffs/fuels.ts'
import { isTownTariff, townTariff } from '../../tariffs/town-tariff.ts'
import { Deferred } from '../../ui/context/Deferred.tsx'
import { useAnswer, useEdit, useEntered, useFacts, useHome } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { WithTariffs } from '../../ui/context/tariffs.tsx'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { TextButton } from '../../ui/kit/controls.tsx'
import { useSettled } from '../../ui/kit/use-settled.ts'
import { Bill } from '../../ui/parts/bill/Bill.tsx'
import { Shares } from '../../ui/parts/bill/Shares.tsx'
import { WhatIfs } from '../../ui/parts/bill/WhatIfs.tsx'
import { MonthChart } from '../../ui/parts/charts/CostCharts.tsx'
import { Actions } from '../../ui/parts/export/Actions.tsx'
import { FuelFields, WayField } from '../../ui/parts/form/HeatingFields.tsx'
import { ServiceForm } from '../../ui/parts/form/ServiceForm.tsx'
import { UtilityField } from '../../ui/parts/form/UtilityField.tsx'
import { RecordsFold } from '../../ui/parts/records/RecordsFold.tsx'
import { AddBill } from '../../ui/parts/total/AddBill.tsx'
import { Layout } from '../../ui/parts/total/Layout.tsx'
import { ObstacleList } from '../../ui/parts/total/ObstacleList.tsx'
import { OversizedContract } from '../../ui/parts/total/OversizedContract.tsx'
import { OwnPricesFold } from '../../ui/parts/total/OwnPricesFold.tsx'
import { PriceBasis, pricedLines } from '../../ui/parts/total/PriceBasis.tsx'
import { TotalCard } from '../../ui/parts/total/TotalCard.tsx'
import { YearControl } from '../../ui/parts/total/YearControl.tsx'
import { Invoices } from './Invoices.tsx'
import { Utilities } from './Utilities.tsx'

interface Result {
  cost: Priced
  home: Home
}

const SlowParts = memo(function SlowParts({ cost, home }: Result): ReactNode {
  const ledger = ledgerOf([cost], home.withVat)
  return (
    <>
      <MonthChart ledger={ledger} />
      {!cost.meter && <WhatIfs costs={[cost]} withVat={home.withVat} />}
      {!cost.meter && !fuelOfTariff(cost.key) && <Utilities cost={cost} home={home} />}
    </>
  )
})

function Details({ cost, home }: Result): ReactNode {
  const { site } = useWorkspace()
  const settled = useSettled(useMemo(() => ({ cost, home }), [cost, home]))
  const costs = useMemo(() => [cost], [cost])
  const { billing } = cost.tariff
  return (
    <>
      {site && <Shares costs={costs} />}
      <Bill costs={costs} />
      {billing && !cost.meter && !cost.isShare && <Invoices cost={cost} rules={billing} />}
      <SlowParts {...(settled.cost.key === cost.key ? settled : { cost, home })} />
    </>
  )
}

/** Points to the town's utility, if its list has nothing but a connection fee. */
function ConnectionOnly({ service }: { service: Service }): ReactNode {
  const { t, text } = useWords('service')
  const { tariffs, go } = useWorkspace()
  const answer = useAnswer()
  const connection = useEntered(({ questions }) => questions.connection)
  const local = localKeys(useFacts(), service)
  function open(key: string): void {
    answer({ connection: { ...connection, tariff: key } })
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
  const home = useHome()
  const { form, result } = cost
  const { tariff, meter, from } = form
  const { service } = tariff
  const { withVat, facts } = home
  const edit = useEdit()
  const picked = useEntered((each) => contractOf(each[service], each.facts).tariff)
  const file = latestMeterRecord(home[service], facts)
  const count = meter?.usage.length ?? 12
  const priced = isPriced(result) ? result : undefined
  const total = useMemo(() => priced && totalOf([priced], withVat, count), [priced, withVat, count])
  const among = candidates(facts, tariffs, form.key, pricesService(service))
  const hasList = among.some(({ key }) => localKeys(facts, service).includes(key))
  const byTown =
    site && (!hasList || isTownTariff(tariff))
      ? townTariff(service, facts.town, buildingOf(facts))
      : undefined
  const isFlat = facts.building === 'flat'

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
              <p className="warning">
                {t('meter.pricedInPart', { months: list(meter.incomplete.map(month)) })}
              </p>
            )}
            {meter && meter.from !== file?.from && (
              <p className="warning">{t('meter.beforeList', { first: month(meter.from) })}</p>
            )}
            {isFlat && <p className="lead">{t('home.flat')}</p>}
            {priced && <OversizedContract cost={priced} />}
            <PriceBasis supplies={[pricedLines(cost)]} />
          </div>
          <AddBill costs={priced ? [priced] : []} />
        </TotalCard>
      }
      more={
        <>
          <OwnPricesFold forms={[form]} from={from} months={count} />
          <RecordsFold services={[service]} />
        </>
      }
      form={
        form.way ? (
          <>
            <WayField />
            <FuelFields way={form.way} usage={form.usage} />
          </>
        ) : (
          <>
            <UtilityField
              inUse={isTownTariff(tariff) ? '' : form.key}
              picked={picked}
              among={among}
              townSeller={byTown && text(byTown.name)}
              onPick={(key) => edit({ type: 'tariffPicked', service, tariff: key })}
            />
            <ServiceForm form={form} isOwnView offersMeter={file !== undefined} />
            <ConnectionOnly service={service} />
          </>
        )
      }
    >
      <ObstacleList of={[result]} />
      <Deferred>{priced && <Details cost={priced} home={home} />}</Deferred>
      <Actions costs={priced ? [priced] : []} />
    </Layout>
  )
}

function ChosenCost({ service }: { service: Service }): ReactNode {
  const context = useWorkspace()
  const home = useHome()
  const cost = useMemo(() => {
    const meter = home.questions.asMetered?.[service]
      ? latestMeterRecord(home[service], home.facts)
      : undefined
    return supplyCost({ ...demandOf(home, service, context), meter }, context)
  }, [home, service, context])
  return cost && <ServiceCost cost={cost} />
}

export default function ServiceView({ service }: { service: Service }): ReactNode {
  return (
    <WithTariffs>
      <ChosenCost service={service} />
    </WithTariffs>
  )
}
