import { EXPERIMENT_FORMAT, readExperimentFile } from './experimentFile.ts';
import { isSavedPage, readSavedPage } from './savedPage.ts';
import { declaresFormat } from './schema.ts';
import { isSvg, readSvgMetadata } from './svgMetadata.ts';
import type { Project } from './project.ts';

/** The experiment in an experiment file, a saved page or an exported SVG; undefined for any other text. */
export function projectIn(text: string): Project | undefined {
  if (isSavedPage(text)) return readSavedPage(text);
  if (isSvg(text)) return readSvgMetadata(text);
  return declaresFormat(text, EXPERIMENT_FORMAT) ? readExperimentFile(text) : undefined;
}
