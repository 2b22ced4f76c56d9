import { startTransition, useEffect, useState } from 'react'

/** The value as it stood when it last held still, so that slow work waits for a pause in typing. */
export function useSettled<Held>(value: Held, milliseconds = 400): Held {
  const [settled, setSettled] = useState(value)
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setSettled(value)), milliseconds)
    return () => clearTimeout(timer)
  }, [value, milliseconds])
  return settled
}

/** 1 is no slip on the way to 180, so a warning waits for a pause. It leaves at once. */
export function useLasting<Warning>(warning: Warning): Warning | undefined {
  return useSettled(warning, 800) === warning ? warning : undefined
}
