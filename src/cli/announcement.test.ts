import { expect, test } from 'vitest';
import { announcement } from './announcement.ts';

const LOOPBACK = { address: '127.0.0.1', family: 'IPv4', internal: true };
const ROOM = [
  LOOPBACK,
  { address: '192.0.2.7', family: 'IPv4', internal: false },
  { address: 'fe80::1', family: 'IPv6', internal: false },
];

test.each([
  ['127.0.0.1', ROOM, /^Subset Sum Explorer is at http:\/\/127.0.0.1:80\/\n$/],
  ['::1', ROOM, /at http:\/\/\[::1\]:80\/\nOnly this computer/],
  ['192.0.2.7', ROOM, /at http:\/\/192.0.2.7:80\/\nAnyone on the network/],
  [
    '0.0.0.0',
    ROOM,
    /at http:\/\/127.0.0.1:80\/\nAnyone on the network can open it, at http:\/\/192.0.2.7:80\/\n$/,
  ],
  ['::', [LOOPBACK], /Anyone on the network can open it, once/],
])('listening on %s says who can open the page, and where', (address, interfaces, words) =>
  expect(announcement({ address, port: 80 }, () => interfaces)).toMatch(words),
);
