import { readFileSync } from 'node:fs'

export function page(name: string): string {
  return readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8')
}

export function blocksIn(markdown: string, language: string): string[] {
  const fenced = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms')
  return [...markdown.replaceAll('\r\n', '\n').matchAll(fenced)].map((match) => match[1]!)
}
