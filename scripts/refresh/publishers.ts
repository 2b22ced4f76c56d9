import type { Source } from './types.ts'

export const PUBLISHERS: Record<Source, string> = {
  index: 'https://pxdata.stat.fi/PxWeb/api/v1/fi/StatFin/khi/15b5.px',
  heat: 'https://energia.fi/tilastot/kaukolampotilastot/kaukolammitys-ja-jaahdytys/',
  'degree-days':
    'https://cdn.fmi.fi/weather-observations/products/heating-degree-days/lammitystarveluvut-{year}.utf8.csv',
}
