// The list of public suffixes is large, and only decides which domains a cookie may name.
export function getDomain(host: string): string | null {
  if (/^[\d.]+$|:/.test(host)) return null;
  const suffix = /(^|\.)(ac|co|com|edu|gov|net|org)\.[a-z]{2}$/.test(host) ? 2 : 1;
  const labels = host.split('.');
  return labels.length > suffix ? labels.slice(-suffix - 1).join('.') : null;
}
