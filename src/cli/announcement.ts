import type { AddressInfo } from 'node:net';
import type { NetworkInterfaceInfo } from 'node:os';

export const DEFAULT_HOST = '127.0.0.1';

const isLoopback = (address: string): boolean => /^((::ffff:)?127\.|::1$)/.test(address);

/** What `serve` says once it listens: where the page is, and who can open it. */
export function announcement(
  { address, port }: Omit<AddressInfo, 'family'>,
  interfaces: readonly Pick<NetworkInterfaceInfo, 'address' | 'family' | 'internal'>[],
): string {
  const at = (host: string): string => `http://${host.includes(':') ? `[${host}]` : host}:${port}/`;
  const onAll = address === '0.0.0.0' || address === '::';
  const lines = [`Subset Sum Explorer is at ${at(onAll ? '127.0.0.1' : address)}`];
  if (address === DEFAULT_HOST) return `${lines[0]}\n`;
  if (isLoopback(address))
    lines.push('Only this computer can open it. --host 0.0.0.0 lets others on the network in.');
  else if (!onAll) lines.push('Anyone on the network can open it there.');
  else {
    const outside = interfaces.filter(({ family, internal }) => family === 'IPv4' && !internal);
    lines.push(
      outside.length > 0
        ? `Anyone on the network can open it, at ${outside.map((each) => at(each.address)).join(' or ')}`
        : 'Anyone on the network can open it, once this computer has joined one.',
    );
  }
  return `${lines.join('\n')}\n`;
}
