import { expect, test } from 'vitest';
import { isLocalHost } from './local-address';

test('hosts of this computer and of private networks are local, and no others', () => {
  const local = ['localhost', '127.0.0.1', '[::1]', '10.1.2.3', '172.20.0.4', '192.168.1.7', 'laptop', 'nas.local'];
  const open = ['example.org', '172.32.0.1', '10.example.org', '[2001:db8::1]', 'local.example.org', ''];
  expect([...local, ...open].filter(isLocalHost)).toEqual(local);
});
