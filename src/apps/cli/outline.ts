import { visit } from 'jsonc-parser'
import type { TariffIssue } from '../../pricing/errors.ts'
import { writePath } from '../../pricing/tariff/schema-faults.ts'

/** What `JSON.parse` does not tell of a file. */
export interface Outline {
  /** The line of a path or, for one that is missing, of the nearest part around it. */
  lineOf(path: string): number | undefined
  /** Fields given twice, of which `JSON.parse` would keep the last in silence. */
  repeats: TariffIssue[]
}

/** Deeper than any field of the format. */
const MAX_DEPTH = 12
const MOST_REPEATS = 20

export function outlineOf(text: string): Outline {
  const lines = new Map<string, number>()
  const repeats: TariffIssue[] = []
  const open: Set<string>[] = []
  let brokenLine: number | undefined

  const onValue = (line: number, path: (string | number)[]): void => {
    if (path.length > MAX_DEPTH) throw new RangeError('Too deep to outline')
    if (path.length > 0) lines.set(writePath(path), line + 1)
  }
  try {
    visit(
      text,
      {
        onLiteralValue: (_value, _offset, _length, line, _column, path) => onValue(line, path()),
        onArrayBegin: (_offset, _length, line, _column, path) => onValue(line, path()),
        onObjectBegin(_offset, _length, line, _column, path) {
          onValue(line, path())
          open.push(new Set())
        },
        onObjectEnd: () => void open.pop(),
        onObjectProperty(key, _offset, _length, _line, _column, path) {
          if (open.at(-1)?.has(key) && repeats.length < MOST_REPEATS) {
            repeats.push({
              path: writePath([...path(), key]),
              message: 'is given twice. Keep one.',
            })
          }
          open.at(-1)?.add(key)
        },
        onError: (_error, _offset, _length, line) => void (brokenLine ??= line + 1),
      },
      { disallowComments: true },
    )
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
  }

  function lineOf(path: string): number | undefined {
    if (path === '') return brokenLine
    const around = path.slice(0, Math.max(0, path.lastIndexOf('.'), path.lastIndexOf('[')))
    return lines.get(path) ?? lineOf(around)
  }
  return { lineOf, repeats: brokenLine ? [] : repeats }
}
