// The tables for international domain names are large, and the browser's URL parser has them too.
export function toASCII(domain: string): string | null {
  if (/^[ -~]*$/.test(domain) && !/(^|\.)xn--/i.test(domain)) return domain.toLowerCase();
  try {
    return new URL(`http://${domain}`).hostname;
  } catch {
    return null;
  }
}
