const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export const escapeXml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export const unescapeXml = (text: string): string =>
  text.replace(/&(?:(\w{2,4})|#(x[\da-f]{1,4}|\d{1,5}));/gi, (whole, name?: string, code?: string) =>
    code ? String.fromCharCode(Number(code.replace('x', '0x'))) : (ENTITIES[name!] ?? whole),
  );
