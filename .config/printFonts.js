// `virtual:print-fonts`: the two faces that PDFs embed, in base 64, cut down to the scripts that charts can set.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import subsetFont from 'subset-font';

const ID = 'virtual:print-fonts';

/** Latin, Greek and Cyrillic; punctuation, superscripts, arrows and mathematics. */
const BLOCKS = [
  [0x20, 0x24f],
  [0x300, 0x4ff],
  [0x1e00, 0x1eff],
  [0x2000, 0x22ff],
];
const LETTERS = BLOCKS.map(([first, last]) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at)),
).join('');

async function face(name) {
  const font = readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));
  // Names 13 and 14 are the licence, which travels with the font.
  const options = { targetFormat: 'sfnt', noHinting: true, keepFeatures: [], preserveNameIds: [13, 14] };
  return (await subsetFont(font, LETTERS, options)).toString('base64');
}

export const printFonts = () => ({
  name: 'print-fonts',
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  // The condensed face is about as wide as the Helvetica that charts are laid out for.
  load: async (id) =>
    id === `\0${ID}`
      ? `export default ${JSON.stringify({ regular: await face('DejaVuSansCondensed'), bold: await face('DejaVuSansCondensed-Bold') })}`
      : undefined,
});
