// What a calculator needs beyond its first total. The site loads it later, and an embed at once.
export { MeterEntry } from './MeterEntry.tsx'
export { resolver } from './resolver.ts'
