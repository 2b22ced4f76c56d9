/** Every attribute that the element reads, but for `lang` and `base`. */
export const ATTRIBUTES = [
  'tariff',
  'tariff-url',
  'tariff-data',
  'views',
  'theme',
  'from',
  'usage',
  'inputs',
  'building',
  'floor-area',
  'people',
  'station',
  'vat',
  'indexed',
]

/** Each name that one letter less, or none, would make. Two names that share one are a slip apart. */
function shortened(name: string): string[] {
  return [name, ...[...name].map((_, at) => name.slice(0, at) + name.slice(at + 1))]
}

/** Such as `floorarea` or `view`. Any other unknown attribute is the host's own business. */
export function isMisspelt(name: string): boolean {
  if (ATTRIBUTES.includes(name)) return false
  const own = shortened(name)
  return ATTRIBUTES.some((known) => shortened(known).some((each) => own.includes(each)))
}
