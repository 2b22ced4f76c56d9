export const USAGE_UNITS = { water: 'm³', heat: 'MWh' } as const
