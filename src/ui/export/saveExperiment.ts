import { writeExperimentFile } from '../../formats/work/experimentFile.ts';
import { explainingRefusal } from '../../state/notices.ts';
import { currentWork } from '../../state/work.ts';
import { download } from './download.ts';

export function saveExperiment(): void {
  explainingRefusal(() =>
    download('experiment.json', writeExperimentFile(currentWork()), 'application/json'),
  );
}
