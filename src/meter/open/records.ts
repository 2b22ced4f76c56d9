/** A quoted cell may run over this many lines. A quote that is open for longer is a stray one. */
const LONGEST_CELL = 20
const OPENS_CELL = /(?:^|[,;|\t])"(?:[^"]|"")*$/
const CLOSES_CELL = /^(?:[^"]|"")*"(?:[,;|\t]|\r?$)/
const LONGEST_TESTED = 5000

/** Gives the function that finds where the record that starts at a place ends. Ask it in order. */
export function recordEnds(text: string): (from: number) => number {
  let quote = -1
  const after = (mark: string, from: number): number => text.indexOf(mark, from) + 1 || Infinity
  const lineEnd = (from: number): number => Math.min(after('\n', from) - 1, text.length)
  const matches = (pattern: RegExp, from: number, to: number): boolean =>
    to - from < LONGEST_TESTED && pattern.test(text.slice(from, to))

  function hasOddQuotes(from: number, to: number): boolean {
    let odd = false
    if (quote <= from) quote = after('"', from)
    for (; quote <= to; quote = after('"', quote)) odd = !odd
    return odd
  }

  return (from) => {
    const first = lineEnd(from)
    if (!hasOddQuotes(from, first) || !matches(OPENS_CELL, from, first)) return first
    for (let [end, lines] = [first, 0]; lines < LONGEST_CELL && end < text.length; lines++) {
      const start = end + 1
      end = lineEnd(start)
      if (matches(CLOSES_CELL, start, end) && text.slice(start, end).split('"').length % 2 === 0)
        return end
    }
    return first
  }
}
