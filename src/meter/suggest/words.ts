/** What headers and labels say in Finnish, English and Swedish, matched against folded text. */
function anyOf(...patterns: string[]): RegExp {
  return new RegExp(patterns.join('|'))
}

export const CONSUMPTION =
  /kulutu(?!spaik)|kaytto(?![a-z])|consum|usage|\buse[d]?\b|forbruk|anvandning/
export const QUANTITY = anyOf(
  'energ|maara|\\barvo\\b|lampo(?!til)|lammitys|vesi|veden',
  'quantity|amount|value|heat|water|volume',
  'varme|vatten|mangd|varde|volym',
  'kylma|lammin|kuuma|\\bcold|\\bhot\\b|\\bwarm|\\bkall|\\bvarm|^[kl]v\\b',
)
export const READING = anyOf(
  'lukema|kumulat|kertyma|kertyva|laskuri',
  'reading|cumul|counter|register|running total',
  'stallning|avlasning|matarstand',
)
export const SO_FAR = /alusta|year.to.date|\bytd\b|hittills|ackumul/
export const TEMPERATURE = /lampotil|temp|°|\(c\)|\bdeg|celsius|jaahty|cooling|avkylning|delta/
export const RETURN = /paluu|palaava|return|retur/
export const NOT_RETURN = /ero\b|diff|delta|jaahty|cooling|\bmin|\bmax|maks/
/** The volume of a heat meter is the water that carried the heat. */
export const HEATING_WATER = /virta|flow|flode|tilavuus|volum|volym|kaukolampove|kierto|\bkl-?ve/
export const IDENTIFIER = anyOf(
  'tunnus|numero|\\bnro|kayttopaikka|kulutuspaik|mittauspiste$|^mittari$|sopimus|asiakas$|\\bgsrn|^rivi$',
  '\\bid\\b|number|\\bno\\b|serial|^meter$|metering point|^row$|^#$',
  'nummer|\\bnr\\b|^matare$',
)
export const METER = /^(?:vesi|lampo)?(?:mittari|meter|matar)|sarjanumero|serial/
export const PLACE =
  /^(?:kohde|talo|rakennus|kiinteisto|osoite|kayttopaikka|building|property|site|add?ress|hus|byggnad|fastighet)\b/
export const MONEY =
  /€|\$|\beur|\bsnt|\bcents?\b|\bc\/|\be\/|hinta|kustannu|\balv|price|cost|\bvat\b|pris|kostnad/
/** Rates and ratios, such as m³/h and kWh/m². */
export const RATE = /%|\/ ?(?:[hs]\b|min|r?-?m[23]|as|hlo|henk|person)|ominais|specific/
export const PER_DAY =
  /\/ ?(?:vrk|vuorok|pv|paiva|d|day|dygn|dag|24 ?h)|per (?:day|dygn|dag|vrk|paiva)|paivassa|vuorokaudessa|(?:vuorokausi|paiva|vrk).?(?:kulutu|keskia)|daily/
export const OTHER_FIGURE = anyOf(
  'maksu|\\bfee|avgift',
  'teho|paine|tuotanto|astepaiv|tarveluku|tyyppi|laatu|^tila$|paivia|kerroin|resoluutio',
  'power|pressure|production|degree.days|\\btype|quality|status|^days$|factor',
  'asuk[ak]|henkilo|resident|people|persons|invanare|boende',
  'effekt|tryck|produktion|\\btyp\\b',
)
/** Usage of a kind, but not what the meter measured in that row's period. */
export const COMPARISON = anyOf(
  'normeer|normit|korjattu|ennuste|edell|\\bed\\.|viime|vertailu|budjet|tavoite|keskia|erotus|muutos',
  'normali|corrected|adjusted|forecast|previous|last year|budget|target|average|change',
  'korriger|prognos|foregaende|medel',
)
export const ELECTRICITY = /sahko(?!posti|inen)|electric|\bel\b|elforbruk/

export const TIME = anyOf(
  'aika|ajankohta|paiva|pvm|kuukausi|^kk$|jakso|kausi|alku|loppu',
  'date|time|month|period|\\bday\\b|start|\\bend\\b',
  'datum|\\btid|manad|\\bdag\\b',
)
export const START = /alku|alka|start|begin|\bfrom\b|\bfran\b|borjan/
export const END = /loppu|paatty|asti|saakka|\bend|\bto\b|until|\btill\b|slut/
/** A figure noted on the day of a reading or a bill is for the time before it. */
export const LOOKS_BACK =
  /lukupaiva|luenta|luettu|edellisesta|reading date|since|avlas|sedan|laskun|invoice|faktura/
export const AT_END = /lopussa|end of|slutet/
export const AT_START = /alussa|start of|beginning of|borjan/
export const SENSOR = /entity|sensor|anturi/
export const PAPERWORK =
  /erapaiva|laskun|maksupaiva|luotu|paivitet|tulostet|\bdue|invoice|created|updated|export|forfall|faktura/
export const YEAR = /^(?:vuosi|year|ar)$/
export const MONTH = /^(?:kuukausi|kk|month|manad)$/
export const DAY_OF_MONTH = /^(?:paiva|pv|day|dag)$/
export const HOUR_OF_DAY = /^(?:tunti|klo|kello|kellonaika|aika|hour|time|timme|tid|kl|klockslag)\b/
export const WEEK =
  /^(?:vuosi.)?(?:viikko|vko?|(?:iso.|year.)?week|vecka)(?:\W|n?(?:ro|umero|umber)|$)/
export const WEEKDAY = /^(?:viikonpaiva|weekday|veckodag)$/
export const QUARTER = /^(?:vuosi.?)?(?:neljannes|kvarta|quarter(?!.?hour)|q$)/

export const QUALITY = /laatu|^tila|status|quality|kvalitet|huom|tyyppi|\btype/
