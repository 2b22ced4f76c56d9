/** Whether the host now serves other files than this page was built with. Unset when offline. */
export async function isRedeployed(): Promise<boolean | undefined> {
  const script = document.querySelector('script[type=module]')?.getAttribute('src') ?? ''
  try {
    const response = await fetch(location.pathname, { cache: 'reload' })
    return response.ok ? !(await response.text()).includes(script) : undefined
  } catch {
    return undefined
  }
}
