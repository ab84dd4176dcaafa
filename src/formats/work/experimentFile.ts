import { InputError } from '../inputError.ts';
import { storedMethod } from './method.ts';
import { playingAsIn, viewFromVersion1 } from './migrate.ts';
import { checkVersion } from './schema.ts';
import { changedFromDefault } from './view.ts';
import { NEWEST_VERSION, toWork, versionFor, type Work } from './work.ts';

export const EXPERIMENT_FORMAT = 'subset-sum-experiment';

export function writeExperimentFile({ experiment, view }: Work): string {
  const imports = experiment.imports.map(({ name, rows, known }) => ({
    name,
    rows,
    known: known && { ...known, method: storedMethod(known.method) },
  }));
  const file = {
    format: EXPERIMENT_FORMAT,
    version: versionFor({ experiment, view }),
    ...experiment,
    method: storedMethod(experiment.method),
    imports,
    view: Object.fromEntries(changedFromDefault(view)),
  };
  const text = JSON.stringify(file, undefined, 1);
  return `${text.replace(/(?<="widths": )\[[\d,\s]*\]/g, (widths) => widths.replace(/\s/g, ''))}\n`;
}

export function readExperimentFile(text: string): Work {
  let file;
  try {
    file = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    throw new InputError('This experiment file is not valid JSON. Is it cut off?');
  }
  const { format, version, ...fields } = file ?? {};
  if (format !== EXPERIMENT_FORMAT)
    throw new InputError(`An experiment file has "format": "${EXPERIMENT_FORMAT}"; this does not.`);
  checkVersion('This experiment file', version, NEWEST_VERSION);
  const work = toWork(
    Number(version) === 1
      ? { ...fields, view: viewFromVersion1(fields.view, fields.method?.algorithm) }
      : fields,
  );
  return playingAsIn(Number(version), work);
}
