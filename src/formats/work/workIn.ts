import { EXPERIMENT_FORMAT, readExperimentFile } from './experimentFile.ts';
import { isSavedPage, readSavedPage } from './savedPage.ts';
import { declaresFormat } from './schema.ts';
import { isSvg, readSvgMetadata } from './svgMetadata.ts';
import type { Work } from './work.ts';

/** The experiment in an experiment file, a saved page or an exported SVG; undefined for any other text. */
export function workIn(text: string): Work | undefined {
  if (isSavedPage(text)) return readSavedPage(text);
  if (isSvg(text)) return readSvgMetadata(text);
  return declaresFormat(text, EXPERIMENT_FORMAT) ? readExperimentFile(text) : undefined;
}
