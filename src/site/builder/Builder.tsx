import { type ReactNode, useEffect, useState } from 'react'
import en from '../../../locales/en.editor.json?url'
import fi from '../../../locales/fi.editor.json?url'
import sv from '../../../locales/sv.editor.json?url'
import { fetchJson } from '../../common/fetch-json.ts'
import { Loading, NotLoaded } from '../../ui/context/Deferred.tsx'
import { useWords, type Words, WordsContext } from '../../ui/context/language/words.ts'
import './builder.css'
import { Workbench } from './Workbench.tsx'

const FILES = { fi, sv, en }

/** Fetches the editor's own texts. Until those of a new language arrive, it stays in the old one. */
export default function Builder(): ReactNode {
  const words = useWords()
  const [ready, setReady] = useState<Words>()
  const [failed, setFailed] = useState<Words>()
  const hasFailed = failed === words
  useEffect(() => {
    if (hasFailed) return
    let isCurrent = true
    fetchJson<object>(FILES[words.language]).then(
      (texts) => {
        words.add(texts)
        if (isCurrent) setReady(words)
      },
      () => setFailed(words),
    )
    return () => void (isCurrent = false)
  }, [words, hasFailed])
  return (
    <>
      {hasFailed && <NotLoaded onRetry={() => setFailed(undefined)} />}
      {!ready && !hasFailed && <Loading />}
      {ready && (
        <WordsContext value={ready}>
          <Workbench />
        </WordsContext>
      )}
    </>
  )
}
