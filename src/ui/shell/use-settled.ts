import { startTransition, useEffect, useState } from 'react'

/** The value as it stood when it last held still, so that slow work waits for a pause in typing. */
export function useSettled<Value>(value: Value, milliseconds = 400): Value {
  const [settled, setSettled] = useState(value)
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setSettled(value)), milliseconds)
    return () => clearTimeout(timer)
  }, [value, milliseconds])
  return settled
}
