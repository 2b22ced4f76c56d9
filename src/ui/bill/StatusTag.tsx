import type { ReactNode } from 'react'
import type { Status } from '../../pricing/results.ts'
import { useWords } from '../language/words.ts'

/** A confirmed price needs no remark. */
export function StatusTag({ status }: { status: Status }): ReactNode {
  const { t } = useWords()
  return status !== 'confirmed' && <span className={`tag ${status}`}>{t(`status.${status}`)}</span>
}
