import type { ComponentProps } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './App.tsx'

export function draw(props: ComponentProps<typeof App>): void {
  createRoot(document.getElementById('root') as HTMLElement).render(<App {...props} />)
}
