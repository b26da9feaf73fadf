import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { packSchema } from './read';

test('the published JSON Schema of packs is the one the app checks with (renew it with `npm run schema`)', async () => {
  const schema = {
    title: 'Gasnetzvergleich pack',
    ...z.toJSONSchema(packSchema, { target: 'draft-7', reused: 'ref' }),
  };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot('../../../public/pack.schema.json');
});
