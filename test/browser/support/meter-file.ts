/**
 * January and February 2026 by the hour, at 100 kW and 50 °C, but for 20 January at 130 kW and
 * 10 February at 120 kW. January is 74.4 + 0.72 = 75.12 MWh, February 67.2 + 0.48 = 67.68 MWh.
 */
export function hourlyHeat() {
  const rows = ['Aika;Energia (kWh);Paluulämpötila (°C)']
  for (let day = 1; day <= 59; day++) {
    const date = day <= 31 ? `${day}.1.2026` : `${day - 31}.2.2026`
    const power = { '20.1.2026': 130, '10.2.2026': 120 }[date] ?? 100
    for (let hour = 0; hour < 24; hour++) rows.push(`${date} ${hour}:00;${power},0;50,0`)
  }
  return asFile('heat.csv', rows.join('\r\n'))
}

export function asFile(name: string, content: string | Buffer) {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) }
}
