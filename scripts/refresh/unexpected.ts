import type { z } from 'zod'

/** Stops a refresh before anything is written. Its message names the fault and the mend. */
export class Unexpected extends Error {}

export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  // fetch says only "fetch failed", and keeps the reason in the cause.
  return error.cause instanceof Error && error.cause.message ? error.cause.message : error.message
}

/** `describe` turns what is wrong with the text into the whole message. */
export function parseJson<T>(
  text: string,
  schema: z.ZodType<T>,
  describe: (fault: string) => string,
): T {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    throw new Unexpected(describe('it is not JSON'))
  }
  const result = schema.safeParse(json)
  if (result.success) return result.data
  const issue = result.error.issues[0]
  throw new Unexpected(describe(`${issue?.path.join('.') || 'top level'}: ${issue?.message}`))
}
