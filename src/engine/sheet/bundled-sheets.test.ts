import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { replayExamples } from '..';
import { bundled } from '../testing/fixtures';

const fitsJsonSchema = new Ajv().compile(JSON.parse(readFileSync('public/tariff.schema.json', 'utf8')));

describe.each(readdirSync('tariffs').map((file) => file.replace(/\.json$/, '')))('%s', (id) => {
  const tariff = bundled(id);

  test('is named after its id, fits the JSON Schema and says where it comes from', () => {
    expect(tariff.id).toBe(id);
    expect(fitsJsonSchema(tariff)).toBe(true);
    expect(tariff.provenance).toBeDefined();
    if (tariff.provenance.kind === 'second-hand') expect(tariff.provenance.credit && tariff.source.url).toBeTruthy();
  });

  test('gives every printed example to the cent, or names the deviation', () => {
    const expected = (tariff.examples ?? []).map((example) => (example.knownDeviation ? 'known-deviation' : 'matches'));
    expect(replayExamples(tariff).map(({ verdict }) => verdict)).toEqual(expected);
  });

  test('doubts only values that it has', () => {
    const lost = (tariff.doubts ?? []).filter(
      ({ path }) => path.split('.').reduce((value, key) => value?.[key], tariff) === undefined,
    );
    expect(lost).toEqual([]);
  });
});
