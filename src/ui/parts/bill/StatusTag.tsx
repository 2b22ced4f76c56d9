import type { ReactNode } from 'react'
import type { Status } from '../../../pricing/results.ts'
import { useWords } from '../../context/language/words.ts'

/** Only then is a standing worth marking: what holds for all is said once, under the total. */
export function isMixed(items: readonly ({ status?: Status } | undefined)[]): boolean {
  return new Set(items.flatMap((item) => item?.status ?? [])).size > 1
}

interface Props {
  status?: Status
  /** What a standing is called here, if not by its usual name. */
  names?: Partial<Record<Status, string>>
}

/** A confirmed price needs no remark. */
export function StatusTag({ status = 'confirmed', names }: Props): ReactNode {
  const { t } = useWords()
  return (
    status !== 'confirmed' && (
      <span className={`tag ${status}`}>{names?.[status] ?? t(`status.${status}`)}</span>
    )
  )
}
