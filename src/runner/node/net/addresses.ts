const V4 = /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/;

export const isIPv4 = (text: unknown): boolean => V4.test(String(text));
export const isIPv6 = (text: unknown): boolean =>
  /^[\da-f:.]+(%[\w.-]+)?$/i.test(String(text)) &&
  URL.canParse(`http://[${String(text).split('%')[0]}]`);
export const isIP = (text: unknown): number => (isIPv4(text) ? 4 : isIPv6(text) ? 6 : 0);

export const isLoopback = (address: string): boolean =>
  /^(::ffff:)?127\./.test(address) || ['::1', '::', '0.0.0.0'].includes(address);

/** The sandbox is a machine with no network: only its own name resolves. */
export function resolveHost(name: string): string | undefined {
  if (isIP(name)) return name;
  return name.toLowerCase() === 'localhost' ? '127.0.0.1' : undefined;
}

export interface Address {
  address: string;
  family: string;
  port: number;
}

export const addressOf = (address: string, port: number): Address => ({
  address,
  family: `IPv${isIP(address)}`,
  port,
});
