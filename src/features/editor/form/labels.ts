import type { Text } from '../../../pricing/tariff/types.ts'

function inThree<Key extends string>(
  texts: Record<Key, [fi: string, sv: string, en: string]>,
): Record<Key, Required<Text>> {
  const entries = Object.entries<[string, string, string]>(texts)
  return Object.fromEntries(entries.map(([key, [fi, sv, en]]) => [key, { fi, sv, en }])) as Record<
    Key,
    Required<Text>
  >
}

/** What a form writes into its file, so that nobody has to translate. */
export const LABELS = inThree({
  waterPrice: ['Veden hinta', 'Vattenpris', 'Water price'],
  wastewaterPrice: ['Jäteveden hinta', 'Avloppsvattenpris', 'Wastewater price'],
  energyPrice: ['Energian hinta', 'Energipris', 'Energy price'],
  water: ['Veden käyttömaksu', 'Bruksavgift för vatten', 'Water'],
  wastewater: ['Jäteveden käyttömaksu', 'Bruksavgift för avloppsvatten', 'Wastewater'],
  energy: ['Energiamaksu', 'Energiavgift', 'Energy'],
  basic: ['Perusmaksu', 'Grundavgift', 'Basic fee'],
  basicWater: ['Veden perusmaksu', 'Grundavgift för vatten', 'Basic fee, water'],
  basicWastewater: [
    'Jäteveden perusmaksu',
    'Grundavgift för avloppsvatten',
    'Basic fee, wastewater',
  ],
  basicStormwater: ['Huleveden perusmaksu', 'Grundavgift för dagvatten', 'Basic fee, stormwater'],
  connection: ['Liittymismaksu', 'Anslutningsavgift', 'Connection fee'],
  connectionWater: [
    'Veden liittymismaksu',
    'Anslutningsavgift för vatten',
    'Connection fee, water',
  ],
  connectionWastewater: [
    'Jäteveden liittymismaksu',
    'Anslutningsavgift för avloppsvatten',
    'Connection fee, wastewater',
  ],
  connectionStormwater: [
    'Huleveden liittymismaksu',
    'Anslutningsavgift för dagvatten',
    'Connection fee, stormwater',
  ],
  eachService: ['kummastakin palvelusta', 'för vardera tjänsten', 'for each service'],
  least: ['vähintään', 'minst', 'at least'],
  k: ['kerroin', 'koefficient', 'factor'],
  a: ['kiinteä osa', 'fast del', 'fixed part'],
  flowPart: ['vesivirtaosa', 'flödesdel', 'flow part'],
  powerPart: ['teho-osa', 'effektdel', 'power part'],
  meterSize: ['Vesimittarin koko', 'Vattenmätarens storlek', 'Meter size'],
  meterHelp: [
    'Laskulta tai mittarin kyljestä.',
    'Från fakturan eller mätaren.',
    'From your bill, or the side of the meter.',
  ],
  stormwater: ['Hulevesimaksu', 'Dagvattenavgift', 'Stormwater fee'],
  stormwaterHelp: [
    'Valitse, jos kiinteistö on liitetty hulevesiviemäriin.',
    'Välj om fastigheten är ansluten till dagvattennätet.',
    'Tick this if the property is joined to the stormwater drains.',
  ],
  propertyType: ['Kiinteistötyyppi', 'Fastighetstyp', 'Property type'],
  detached: [
    'Omakoti- tai paritalo',
    'Egnahemshus eller parhus',
    'Detached or semi-detached house',
  ],
  terraced: ['Rivitalo', 'Radhus', 'Terrace'],
  flats: ['Kerrostalo', 'Höghus', 'Block of flats'],
  typeFactor: [
    'Kiinteistötyypin kerroin',
    'Fastighetstypens koefficient',
    'Factor of the property type',
  ],
  floorArea: ['Kerrosala', 'Våningsyta', 'Floor area'],
  floorAreaHelp: ['Rakennusluvasta.', 'Från bygglovet.', 'From the building permit.'],
  countedArea: [
    'Maksuluokan kerrosala',
    'Avgiftsklassens våningsyta',
    'Floor area of the fee class',
  ],
  flow: ['Tilausvesivirta', 'Avtalsvattenflöde', 'Contract flow'],
  power: ['Sopimusteho', 'Avtalseffekt', 'Contract power'],
  contractHelp: [
    'Kaukolämpösopimuksesta tai laskulta.',
    'Från fjärrvärmeavtalet eller fakturan.',
    'From your heating contract or bill.',
  ],
  tooLarge: [
    'Hinnasto ei ulotu näin suureen kohteeseen. Pyydä tarjous.',
    'Prislistan omfattar inte ett så stort objekt. Be om en offert.',
    'The price list does not reach this size. Ask for an offer.',
  ],
})

export type Label = keyof typeof LABELS

/** "Basic fee, fixed part". */
export function joined(one: Label, other: Label): Text {
  const both = (language: keyof Text): string =>
    `${LABELS[one][language]}, ${LABELS[other][language]}`
  return { fi: both('fi'), sv: both('sv'), en: both('en') }
}
