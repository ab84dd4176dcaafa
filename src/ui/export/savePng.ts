import { type PrintSize, type PrintStyle, printSvg } from '../../charts/print.ts';
import { InputError } from '../../formats/inputError.ts';
import { withResolution } from '../../formats/encoding/png.ts';
import type { Draw } from '../common/Chart.tsx';
import { download } from './download.ts';

export const pixelsOf = ({ width, height }: PrintSize, dotsPerInch: number): number[] =>
  [width, height].map((millimetres) => Math.round((millimetres / 25.4) * dotsPerInch));

export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

export async function savePng(
  name: string,
  draw: Draw,
  size: PrintStyle,
  dotsPerInch: number,
): Promise<void> {
  const image = new Image();
  image.src = svgAddress(printSvg(draw, size));
  await image.decode();
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = pixelsOf(size, dotsPerInch);
  const context = canvas.getContext('2d', { alpha: false });
  if (context) {
    context.fillStyle = '#ffffff';
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
  }
  // A canvas too large for the device gives null, and no error.
  const blob = context && (await new Promise<Blob | null>((done) => canvas.toBlob(done)));
  if (!blob)
    throw new InputError(
      'This browser cannot make a picture that large. Choose a smaller size or resolution, or save SVG.',
    );
  download(
    `${name}.png`,
    new Blob([withResolution(new Uint8Array(await blob.arrayBuffer()), dotsPerInch)]),
    'image/png',
  );
}
