import { type DragEvent, type ReactNode, useState } from 'react'
import type { DraftSource } from '../draft.ts'
import { unpackTariff } from '../../../ui/embedding/tariff-file.ts'
import { TariffError } from '../../../pricing/errors.ts'
import { LIMITS } from '../../../pricing/tariff/limits.ts'
import { parseTariff } from '../../../pricing/tariff/parse.ts'
import { useWords } from '../../../ui/context/language/words.ts'

const MOST_FAULTS = 5

interface Failure {
  code: 'notATariff' | 'cutShort' | 'faultyFile'
  faults?: string[]
}

export interface Opener {
  /** Takes a tariff file, or a page's code that carries one. */
  open(content: File | string): void
  onDrop(event: DragEvent): void
  failure: ReactNode
}

async function textOf(content: File | string): Promise<string> {
  const text =
    typeof content === 'string' ? content : await content.slice(0, LIMITS.fileBytes + 4).text()
  const carried = /^\s*\{/.test(text) ? undefined : /tariff-data=["']?([\w.\s-]+)/.exec(text)?.[1]
  return carried ? unpackTariff(carried) : text
}

export function useOpener(onOpen: (source: DraftSource) => void): Opener {
  const { t } = useWords('editor')
  const [failure, setFailure] = useState<Failure>()
  async function open(content: File | string): Promise<void> {
    try {
      const text = await textOf(content)
      // A spreadsheet or a PDF of the prices is the likeliest mistake, and has no faults to list.
      if (!/^\s*\{/.test(text)) return setFailure({ code: 'notATariff' })
      parseTariff(text)
      setFailure(undefined)
      onOpen({ kind: 'file', text })
    } catch (error) {
      if (!(error instanceof TariffError)) return setFailure({ code: 'notATariff' })
      if (error.issues[0]?.path === 'tariff-data') return setFailure({ code: 'cutShort' })
      setFailure({ code: 'faultyFile', faults: error.message.split('\n').slice(0, MOST_FAULTS) })
    }
  }
  return {
    open: (content) => void open(content),
    onDrop(event) {
      const [file] = event.dataTransfer.files
      if (!file) return
      // Elsewhere on the site, a dropped file is a meter file.
      event.stopPropagation()
      event.preventDefault()
      void open(file)
    },
    failure: failure && (
      <>
        <p className="error">{t(`editor:${failure.code}`)}</p>
        {failure.faults?.map((fault, at) => (
          <p key={at} className="hint" lang="en">
            {fault}
          </p>
        ))}
      </>
    ),
  }
}
