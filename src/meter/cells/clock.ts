import { DAY, HOUR, SUMMER_OFFSET, WINTER_OFFSET } from '../calendar.ts'

export interface Clock {
  /** Minutes after midnight, up to and including 24:00. */
  minutes: number
  /** Minutes ahead of UTC, where the text says. */
  offset: number | null
  /** The length of a range such as 13:00–14:00, or 0. */
  length: number
  rest: string
}

const TIME = /^(\d\d?)(?:[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?)?(?!\d)(?: ?([ap])\.?m\.?)?/
const LEAD = /^(?:t|\.?[ ,]+(?:- )?)(klo?\.? ?|kello |at )?/
const NAMED_ZONE = /^ ?\(?(z|utc|gmt|eet|eest)(?![a-z]| ?[+-])\)?/
const OFFSET = /^ ?\(?(?:utc|gmt)? ?([+-])(\d\d?)(?::?([03]0|45))?(?![\d.:])\)?(?:\[.*\])?/
const RANGE_END = /^ ?- ?(?=\d\d?(?:[:.]\d\d){0,2}(?: ?[ap]m)?$)/
const ZONES: Record<string, number> = { eet: WINTER_OFFSET, eest: SUMMER_OFFSET }

function parseTime(text: string): { minutes: number; bare: boolean; rest: string } | null {
  const match = TIME.exec(text)
  if (!match) return null
  const [all, hours, minutes, seconds = 0, half] = match
  if (Number(minutes) > 59 || (half && Number(hours) > 12)) return null
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours)
  const total = (hour * HOUR + Number(minutes ?? 0) + Math.round(Number(seconds) / 60)) | 0
  const bare = minutes === undefined && !half
  return total > DAY ? null : { minutes: total, bare, rest: text.slice(all.length) }
}

function parseZone(text: string): { offset: number | null; rest: string } {
  const named = NAMED_ZONE.exec(text)
  if (named) return { offset: ZONES[named[1] ?? ''] ?? 0, rest: text.slice(named[0].length) }
  const [all, sign, hours, minutes = 0] = OFFSET.exec(text) ?? []
  if (all === undefined || Number(hours) > 14) return { offset: null, rest: text }
  const offset = (Number(hours) * HOUR + Number(minutes)) * (sign === '-' ? -1 : 1)
  return { offset, rest: text.slice(all.length) }
}

/** The time of day in a folded cell that holds nothing else. */
export function clockAlone(text: string): Clock | null {
  const clock = parseClock(` klo ${text.replace(/^klo?\.? ?/, '')}`)
  return clock?.rest === '' ? clock : null
}

/** The time of day in the folded text that follows a date. */
export function parseClock(text: string): Clock | null {
  const lead = LEAD.exec(text)
  const time = lead && parseTime(text.slice(lead[0].length))
  if (!time) return null
  const dash = RANGE_END.exec(time.rest)
  const end = dash && parseTime(time.rest.slice(dash[0].length))
  if (end) {
    const until = end.minutes % 15 === 14 ? end.minutes + 1 : end.minutes
    const length = (until - time.minutes + DAY) % DAY
    // 01:00-02:00 is a range, but T01:00:00-05:00 is a time in America.
    const isOffset = lead[0] === 't' || /:\d\d:\d\d\S*-\d\d:?\d\d$/.test(text)
    if (!isOffset) {
      const whole = time.minutes === 0 ? DAY : 0
      return { minutes: time.minutes, offset: null, length: length || whole, rest: '' }
    }
  }
  // A lone number after a date is more likely a value than an hour.
  if (time.bare && !lead[1] && lead[0] !== 't') return null
  return { minutes: time.minutes, length: 0, ...parseZone(time.rest) }
}
