export const HOUR = 3_600_000;
const GERMAN = new Intl.DateTimeFormat('sv-SE', { timeZone: 'Europe/Berlin', dateStyle: 'short', timeStyle: 'short' });

/** By Intl, so that the tests do not share the reader's own rule for summer time. */
export const isoClock = (instant: number) => GERMAN.format(instant);
export const germanClock = (instant: number) => isoClock(instant).replace(/(\d+)-(\d+)-(\d+)/, '$3.$2.$1');

export function hoursFrom(start: string, count: number, kwhAt: (index: number) => number) {
  return Array.from({ length: count }, (_, index) => ({
    start: Date.parse(start) + index * HOUR,
    end: Date.parse(start) + (index + 1) * HOUR,
    kwh: kwhAt(index),
  }));
}

/** 8,760 hours at 100 kWh, and one of them at 900. */
export function spikyYear() {
  const hours = hoursFrom('2026-01-01T05:00Z', 8760, (index) => (index === 1000 ? 900 : 100));
  return ['Zeitpunkt;Menge [kWh]', ...hours.map(({ start, kwh }) => `${germanClock(start)};${kwh}`)].join('\n');
}

export function mscons(series: Record<string, string[]>, header = "UNA:+.? 'UNB+UNOC:3+1:502+2:502+260202:0800+R'") {
  const stamp = (hour) => `2026010${1 + Math.floor(hour / 24)}${String(hour % 24).padStart(2, '0')}00?+00:303'`;
  const lines = Object.entries(series).map(([code, quantities]) => {
    const values = quantities.map(
      (quantity, index) => `QTY+${quantity}'DTM+163:${stamp(5 + index)}DTM+164:${stamp(6 + index)}`,
    );
    return `LIN+1'PIA+5+${code.replace(':', '?:')}:SRW'${values.join('')}`;
  });
  return `${header}UNH+1+MSCONS:D:04B:UN:2.4c'RFF+Z13:13008'LOC+172+10000000009'${lines.join('')}UNT+9+1'UNZ+1+R'`;
}

// Two gas days of two sites, A and B, and the cells to lay them out with.
export const START = Date.UTC(2026, 0, 12, 6);
export const A = Array.from({ length: 48 }, (_, hour) => 200 + ((hour * 37) % 101) + (hour % 2) / 2);
export const B = A.map((_, hour) => 50 + ((hour * 53) % 31) + (hour % 3) / 4);
export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const figuresOf = (...series) => series.map((values) => `${sum(values)} ${Math.max(...values)}`);
export const at = (hour: number) => new Date(START + hour * HOUR);
export const date = (hour: number) => at(hour).toISOString().slice(0, 10).split('-').reverse().join('.');
export const clock = (hour: number) => at(hour).toISOString().slice(11, 16);
export const each = (head, line, values = A) => [...head, ...values.map((value, hour) => line(hour, value))];
export const HOURS = Array.from({ length: 24 }, (_, hour) => clock(hour));
export const days = (values) => [values.slice(0, 24), values.slice(24)];
