import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { sheetSchema } from './schema';

test('the published JSON Schema is the one the app checks with (renew it with `npm run schema`)', async () => {
  const schema = {
    title: 'Gasnetzvergleich price sheet',
    ...z.toJSONSchema(sheetSchema, { target: 'draft-7', reused: 'ref' }),
  };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot('../../../public/tariff.schema.json');
});
