/** A building by which the utilities compare their prices, and its year's use in m³ or MWh. */
export interface TypeBuilding {
  building: 'detached' | 'terraced' | 'flats'
  usage: string
  /** Only the water utilities' types have one. */
  floorArea?: string
}

/** Smallest first: the water utilities' two, and Finnish Energy's three. */
export const TYPE_BUILDINGS = {
  water: [
    { building: 'detached', usage: '180', floorArea: '150' },
    { building: 'flats', usage: '5000', floorArea: '2500' },
  ],
  heat: [
    { building: 'detached', usage: '18', contractPower: '10', flow: '0.15' },
    { building: 'terraced', usage: '150', contractPower: '70', flow: '0.8' },
    { building: 'flats', usage: '600', contractPower: '230', flow: '2.8' },
  ],
} as const

export const TYPE_TERRACE: TypeBuilding = TYPE_BUILDINGS.heat[1]

export const TYPE_BLOCK: Record<keyof typeof TYPE_BUILDINGS, TypeBuilding> = {
  water: TYPE_BUILDINGS.water[1],
  heat: TYPE_BUILDINGS.heat[2],
}
