import { read, type WorkBook } from '@e965/xlsx'
import { isAddress, isWebPage, load, textOf } from './load.ts'
import type { Context } from './types.ts'
import { reasonOf, Unexpected } from './unexpected.ts'

const MEND = 'Download the yearly tables (vuositaulukot, .xlsx) and give the file with --heat.'

/** The workbook for 2025 is KL_Vuositaulukot_25.xlsx, in a folder named for its month of upload. */
const WORKBOOK_NAME = /vuositaulukot[^/\d]*(?:20)?(\d\d)(?!\d)[^/]*\.xlsx$/i

function newestLink(html: string, page: string): string {
  const years = new Map<string, number>()
  for (const [, href = ''] of html.matchAll(/href\s*=\s*["']([^"']+)["']/gi)) {
    if (!URL.canParse(href, page)) continue
    const url = new URL(href.replaceAll('&amp;', '&'), page)
    const year = WORKBOOK_NAME.exec(url.pathname)?.[1]
    if (year && isAddress(url.href)) years.set(url.href, Number(year))
  }
  const newest = Math.max(...years.values())
  const [link, ...rivals] = [...years.keys()].filter((each) => years.get(each) === newest)
  if (!link) throw new Unexpected(`${page} is a web page with no link to the workbook. ${MEND}`)
  if (rivals.length > 0) {
    throw new Unexpected(`${page} links to several workbooks of its newest year. ${MEND}`)
  }
  return link
}

function openWorkbook(bytes: Uint8Array, location: string): WorkBook {
  // The library would read any text as a sheet, so look for the mark of a zip file first.
  if (textOf(bytes.subarray(0, 2)) !== 'PK') {
    throw new Unexpected(`${location} is not a workbook. ${MEND}`)
  }
  try {
    return read(bytes)
  } catch (error) {
    throw new Unexpected(`${location} cannot be opened (${reasonOf(error)}). ${MEND}`)
  }
}

/** From a file, an address, or the address of a page that links to it. */
export async function findWorkbook(location: string, context: Context): Promise<WorkBook> {
  const bytes = await load(location, context)
  if (!isAddress(location) || !isWebPage(bytes)) return openWorkbook(bytes, location)
  const link = newestLink(textOf(bytes), location)
  return openWorkbook(await load(link, context), link)
}
