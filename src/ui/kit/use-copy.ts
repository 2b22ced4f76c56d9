import { useState } from 'react'

export interface Copying {
  text: string
  /** False where the browser refused, and the text must be copied by hand. */
  copied: boolean
}

/** The last try at copying to the clipboard, and the way to make another. */
export function useCopy(): [last: Copying | undefined, copy: (text: string) => void] {
  const [last, setLast] = useState<Copying>()
  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      setLast({ text, copied: true })
    } catch {
      setLast({ text, copied: false })
    }
  }
  return [last, (text) => void copy(text)]
}
