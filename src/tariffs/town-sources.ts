import type { Source, Text } from '../pricing/tariff/types.ts'
import { HEAT_STATISTICS, type TownWater } from './town-prices.ts'

function sentences(texts: readonly (Text | false | undefined)[]): Text {
  const given = texts.filter((text) => !!text)
  const joined = (language: keyof Text): string => given.map((text) => text[language]).join(' ')
  return { fi: joined('fi'), sv: joined('sv'), en: joined('en') }
}

const withComma = (figure: string): string => figure.replace('.', ',')

interface HeatFigures {
  seller: string
  mean: string
  fixedShare: string
  isShareAssumed: boolean
}

export function heatSource({ seller, mean, fixedShare, isShareAssumed }: HeatFigures): Source {
  const { year, url } = HEAT_STATISTICS
  const price = withComma(mean)
  const share = withComma(fixedShare)
  const title = sentences([
    {
      fi: `Energiateollisuus ry:n kaukolämpötilasto ${year}: ${seller}, keskihinta ${price} €/MWh.`,
      sv: `Finsk Energiindustris fjärrvärmestatistik ${year}: ${seller}, medelpris ${price} €/MWh.`,
      en: `Finnish Energy’s district heat statistics of ${year}: ${seller}, mean price ${mean} €/MWh.`,
    },
    isShareAssumed
      ? {
          fi: `Oletamme perusmaksujen osuudeksi kuntien mediaanin, ${share} %.`,
          sv: `Vi antar att grundavgifternas andel är kommunernas median, ${share} %.`,
          en: `We take the basic fees’ share to be the towns’ median, ${fixedShare}%.`,
        }
      : {
          fi: `Perusmaksujen osuus on ${share} %.`,
          sv: `Grundavgifternas andel är ${share} %.`,
          en: `Basic fees make up ${fixedShare}% of it.`,
        },
  ])
  return { title, url }
}

export function waterSource(name: Text, prices: TownWater): Source {
  const { year, undated, url } = prices
  const title = sentences([
    {
      fi: `${name.fi}: vuoden ${year} julkaistut vesimaksut.`,
      sv: `${name.sv}: publicerade vattenavgifter för ${year}.`,
      en: `${name.en}: published water prices of ${year}.`,
    },
    undated && {
      fi: 'Vuoden päättelimme arvonlisäverokannasta.',
      sv: 'Året har vi slutit oss till av momssatsen.',
      en: 'We inferred the year from the VAT rate.',
    },
    'both' in prices && {
      fi: `Yhteishinnan ${withComma(prices.both)} €/m³ jaoimme tyypillisessä suhteessa.`,
      sv: `Det sammanlagda priset ${withComma(prices.both)} €/m³ har vi delat i typisk proportion.`,
      en: `We split the joint price of ${prices.both} €/m³ in the typical proportion.`,
    },
  ])
  return { title, url }
}

export const SCALED_FEE_SOURCE: Source = {
  title: {
    fi: 'Arviomme: kunnan omakotitalon perusmaksu suurennettuna tyypillisten perusmaksujen suhteessa',
    sv: 'Vår uppskattning: kommunens grundavgift för egnahemshus, uppräknad som de typiska avgifterna',
    en: 'Our estimate: the town’s basic fee for a house, scaled up as the typical fees are',
  },
}

export const MEAN_FEE_NOTICE: Text = {
  fi: 'Arviomme: keskihinnan perusmaksuosuus on mitoitettu vuosikulutuksen mukaan, vertailukohtina omakotitalo (18 MWh), rivitalo (150 MWh) ja kerrostalo (600 MWh).',
  sv: 'Vår uppskattning: medelprisets fasta del har anpassats till årsförbrukningen, med egnahemshus (18 MWh), radhus (150 MWh) och höghus (600 MWh) som riktpunkter.',
  en: 'Our estimate: the fixed part of the mean price, scaled to the yearly use between a house (18 MWh), a terrace (150 MWh) and a block (600 MWh).',
}
