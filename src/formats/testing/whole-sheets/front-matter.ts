const TOWNS = ['Ahlenrode', 'Bad Wiesenau', 'Kirchlauben', 'Oberfelden', 'Tannstädt', 'Weißenmühl', 'Lindach-Rothe'];
const FIRMS = [
  'Stadtwerke _ GmbH',
  'Gasnetz _ GmbH & Co. KG',
  'Netzgesellschaft _ mbH',
  'Energieversorgung _ AG',
  'Stadtwerke _ Netz GmbH',
];

/** Who publishes the sheet and for when: title, opening, letterhead and footer. */
export function frontMatter({ pick, chance, whole }, house) {
  const [town, year] = [pick(...TOWNS), whole(2024, 2028)];
  const operator = pick(...FIRMS).replace('_', town);
  const status = pick('final', 'provisional');
  const upstreamIncluded = chance(0.85);
  const statusPlace = status === 'provisional' && pick('title', 'date', 'prose');
  const subject = pick('Netzentgelte Gas', 'für den Netzzugang Gas', 'Netznutzung Erdgas');
  const name = `${statusPlace === 'title' ? 'Vorläufiges ' : ''}Preisblatt ${subject}`;
  const valid = pick(
    `gültig ab 01.01.${year}`,
    `Gültig ab 1. Januar ${year}`,
    `gültig vom 01.01.${year} bis 31.12.${year}`,
  );
  const issued = `${whole(10, 15)}.${status === 'final' ? 12 : 10}.${year - 1}`;
  const title = [
    ...pick([operator, name], [name, `der ${operator}`], [`${name} ${year}`]),
    statusPlace === 'date' ? `${valid} (vorläufig)` : valid,
    ...(chance(0.5) ? [`Stand: ${issued}`] : []),
  ];
  const statusNote = {
    provisional: `Die Entgelte dieses Preisblatts sind vorläufig (§ 20 Abs. 1 Satz 2 EnWG). Die endgültigen geben wir bis zum 31.12.${year - 1} bekannt.`,
    final: pick(
      '',
      'Die Entgelte sind endgültig.',
      `Diese endgültigen Entgelte ersetzen die vorläufigen vom 09.10.${year - 1}.`,
    ),
  }[status];
  const upstreamNote = upstreamIncluded
    ? pick('Die Kosten der vorgelagerten Netze sind enthalten.', 'Die Netzentgelte gelten inkl. vorgelagerter Netze.')
    : pick(
        'Die Kosten der vorgelagerten Netze sind nicht enthalten.',
        'Alle Netzentgelte gelten zuzüglich der Kosten vorgelagerter Netze.',
      );
  const opening = [
    `Die ${operator} betreibt ${whole(120, 900)} km Gasleitungen in ${town} und Umgebung. ${upstreamNote} ${statusNote}`.trim(),
    `Bis 1.500.000 kWh im Jahr und 500 ${house.kw} rechnen wir in der Regel nach Lastprofilen ab. Wo nichts anderes steht, sind alle Preise netto; hinzu kommen 19 % Umsatzsteuer.`,
  ];
  const phone = `0${whole(3000, 9999)} ${whole(10, 99)}`;
  const footer = pick(
    `Telefon ${phone} 0 · Telefax ${phone} 199 · Amtsgericht ${town} HRB ${whole(1000, 99_999)}`,
    `Sparkasse ${town} · IBAN DE00 ${whole(1000, 9999)} 0000 0012 3456 78 · Tel. ${phone}-0`,
    `Stammkapital ${whole(1, 9)}.500.000,00 € · Steuer-Nr. ${whole(100, 999)}/120/04711 · Stand ${issued}`,
  );
  const letterhead = [
    operator,
    `${pick('Am Gaswerk', 'Werkstraße')} ${whole(1, 9)} - ${whole(11, 19)}, ${whole(10_000, 99_999)} ${town}`,
  ];
  return {
    header: { operator, validFrom: `${year}-01-01`, status, upstreamIncluded },
    name,
    title,
    opening,
    letterhead,
    footer,
  };
}
