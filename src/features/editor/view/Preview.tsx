import { createElement, type ReactNode, useEffect, useState } from 'react'
import { NotLoaded } from '../../../ui/context/Deferred.tsx'
import { BASE, type Embedding, filled } from './snippet.ts'

/** The real element, loaded the way that a host loads it. */
export function Preview({ embedding }: { embedding: Embedding }): ReactNode {
  const [failed, setFailed] = useState(false)
  const [attempt, setAttempt] = useState(0)
  useEffect(() => {
    // A browser may remember that an address failed, so each new try has one of its own.
    const address = new URL(attempt > 0 ? `embed.js?try=${attempt}` : 'embed.js', BASE)
    import(/* @vite-ignore */ address.href).then(
      () => setFailed(false),
      () => setFailed(true),
    )
  }, [attempt])
  if (failed) return <NotLoaded onRetry={() => setAttempt(attempt + 1)} />
  const looks = filled(embedding.looks).map(([look, value]) => [`--taksa-${look}`, value])
  return createElement('taksa-estimator', {
    ...Object.fromEntries(filled(embedding.attributes)),
    base: BASE.href,
    style: Object.fromEntries(looks),
  })
}
