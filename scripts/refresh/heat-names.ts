import { plainName, TOWNS } from '../../src/tariffs/towns.ts'
import { Unexpected } from './unexpected.ts'

const SWEDISH_NAMES = new Map([...TOWNS].map(([id, town]) => [plainName(town.name.sv), id]))

const COMPANY_FORM = /^(oy|oyj|ab|abp|ky|ltd)\.?$/i

/** Sellers whose customers know them by a shorter name. */
const SHORT_NAMES = new Map([
  ['Alva-yhtiöt', 'Alva'],
  ['Fortum Power and Heat', 'Fortum'],
])

/** A cell names one municipality or several, in Finnish, Swedish or both. */
export function townIds(cell: string): string[] {
  return cell.split(/[,/]| - | ja | och /).map((name) => {
    const plain = plainName(name)
    const id = TOWNS.has(plain) ? plain : SWEDISH_NAMES.get(plain)
    if (id) return id
    throw new Unexpected(
      `Taul8 names "${name.trim()}", which is not in src/tariffs/towns.json. ` +
        'Add a new municipality there, or correct the name in a copy of the workbook.',
    )
  })
}

/** "Herrfors Oy Ab, Ylivieska" is Herrfors. */
export function sellerName(cell: string): string {
  const [company = ''] = cell.split(',')
  const name = company
    .split(/\s+/)
    .filter((word) => word && !COMPANY_FORM.test(word))
    .join(' ')
  return SHORT_NAMES.get(name) ?? name
}
