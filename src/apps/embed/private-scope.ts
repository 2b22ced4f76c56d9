/**
 * What the embed's libraries get for `globalThis`: see vite.embed.config.ts. zod keeps its settings
 * there, and would otherwise share them with any zod of the host's.
 */
export const privateScope = {}
