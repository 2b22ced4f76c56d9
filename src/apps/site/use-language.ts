import type { i18n } from 'i18next'
import { useEffect, useState } from 'react'
import type { Language } from '../../pricing/tariff/types.ts'
import { loadTexts } from '../../ui/context/language/i18n.ts'

/** Changes the language once its texts have arrived. Until then the page stays in the old one. */
export function useLanguage(
  instance: i18n,
  language: Language,
): { failed: boolean; retry(): void } {
  const [retries, setRetries] = useState(0)
  const [failed, setFailed] = useState<Language>()
  useEffect(() => {
    if (instance.language === language) return
    let isCurrent = true
    void loadTexts(instance, language).then((isLoaded) => {
      if (!isCurrent) return
      setFailed(isLoaded ? undefined : language)
      if (isLoaded) void instance.changeLanguage(language)
    })
    return () => void (isCurrent = false)
  }, [instance, language, retries])
  return { failed: failed === language, retry: () => setRetries(retries + 1) }
}
