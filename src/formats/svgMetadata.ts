// An exported SVG carries its experiment file as the text of one element.
import { readExperimentFile, type Work, writeExperimentFile } from './experimentFile.ts';
import { InputError } from './inputError.ts';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export const escapeXml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const unescapeXml = (text: string): string =>
  text.replace(/&(?:(\w{2,4})|#(x[\da-f]{1,4}|\d{1,5}));/gi, (whole, name?: string, code?: string) =>
    code ? String.fromCharCode(Number(code.replace('x', '0x'))) : (ENTITIES[name!] ?? whole),
  );

export const writeSvgMetadata = (work: Work): string =>
  `<metadata><experiment xmlns="urn:subset-sum-explorer">${escapeXml(writeExperimentFile(work))}</experiment></metadata>`;

export const isSvg = (text: string): boolean => /^\s*</.test(text) && /<svg[\s>]/.test(text.slice(0, 2000));

export function readSvgMetadata(svg: string): Work {
  // Drawing programs may give the element a prefix when they save the figure again.
  const text = /<(?:\w{1,20}:)?experiment\b[^<>]*>([^<]*)</.exec(svg)?.[1];
  if (text === undefined)
    throw new InputError(
      'This SVG carries no experiment. Only figures exported from the page do, and some programs strip it out.',
    );
  return readExperimentFile(unescapeXml(text));
}
