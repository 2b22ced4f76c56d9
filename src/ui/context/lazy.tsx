import { type ComponentType, lazy, type ReactNode } from 'react'

const failed = new Set<() => void>()

/** React's `lazy` remembers a failure for good. This one loads anew after `forgetFailures`. */
export function retryableLazy<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const create = (): ComponentType<Props> =>
    lazy(() =>
      load().catch((error: unknown) => {
        failed.add(() => (Lazy = create()))
        throw error
      }),
    )
  let Lazy = create()
  return function Retryable(props: Props): ReactNode {
    return <Lazy {...props} />
  }
}

export function forgetFailures(): void {
  for (const renew of failed) renew()
  failed.clear()
}
