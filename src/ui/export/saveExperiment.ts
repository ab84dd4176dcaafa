import { INPUT_MEGABYTES, LIMITS } from '../../core/limits.ts';
import { writeExperimentFile } from '../../formats/work/experimentFile.ts';
import { notify } from '../../state/notices.ts';
import { currentWork } from '../../state/work.ts';
import { download } from './download.ts';

export function saveExperiment(): void {
  const text = writeExperimentFile(currentWork());
  download('experiment.json', text, 'application/json');
  if (text.length > LIMITS.inputBytes)
    notify({
      topic: 'export',
      problem: true,
      text: `This file is over the ${INPUT_MEGABYTES} MB that can be opened again. Remove some imported cohorts and save once more.`,
    });
}
