import { writeExperimentFile } from '../../formats/project/experimentFile.ts';
import { explainingRefusal } from '../../state/notices.ts';
import { currentProject } from '../../state/project.ts';
import { download } from './download.ts';

export function saveExperiment(): void {
  explainingRefusal(() =>
    download('experiment.json', writeExperimentFile(currentProject()), 'application/json'),
  );
}
