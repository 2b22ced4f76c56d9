import { TariffError, type TariffIssue } from '../../pricing/errors.ts'
import { parseTariff } from '../../pricing/tariff/parse.ts'
import type { Tariff } from '../../pricing/tariff/types.ts'
import type { DraftSource } from './draft.ts'
import { buildForm } from './form/build.ts'
import type { Built } from './reading.ts'
import { applyUpdate } from './update/apply.ts'
import { withDatedPrices } from './update/hoist.ts'

export interface Drafted extends Built {
  /** The tariff that an update adds to. */
  base?: Tariff
  /** Why the file as a whole cannot be used, such as its size. */
  issues: TariffIssue[]
}

/** The tariff that the editor's fields stand for, checked as any file is. */
export function draftedTariff(source: DraftSource): Drafted {
  const found: Drafted = { faults: new Map(), issues: [] }
  try {
    if (source.kind === 'form') Object.assign(found, buildForm(source.form))
    if (source.kind === 'file') {
      const tariff = parseTariff(source.text)
      const { update } = source
      if (!update) return { ...found, tariff }
      found.base = withDatedPrices(tariff, update.from)
      Object.assign(found, applyUpdate(found.base, update))
    }
    return { ...found, tariff: found.tariff && parseTariff(found.tariff) }
  } catch (error) {
    if (!(error instanceof TariffError)) throw error
    return { ...found, tariff: undefined, issues: error.issues }
  }
}
