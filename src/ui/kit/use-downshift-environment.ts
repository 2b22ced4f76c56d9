import type { Environment } from 'downshift'
import { useMemo } from 'react'

/** Keeps Downshift to the element's own root: in an embed, the window and document are the host's. */
export function useDownshiftEnvironment(element: Element | null): Environment | undefined {
  return useMemo(() => {
    if (!element) return undefined
    // A shadow root has what Downshift needs of a document: `activeElement` and `getElementById`.
    const root = element.getRootNode() as Document
    return {
      document: root,
      addEventListener: root.addEventListener.bind(root),
      removeEventListener: root.removeEventListener.bind(root),
      Node,
    }
  }, [element])
}
