import { type ReactNode, useMemo } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { DEFAULT_METHOD } from '../../core/experiments/result.ts';
import type { SweptSeries } from '../../core/sweeps/lines.ts';
import { type Sweep, templatesFor } from '../../core/sweeps/plan.ts';
import { durationText } from '../../formats/text/numberText.ts';
import { writeExperimentFile } from '../../formats/work/experimentFile.ts';
import { DEFAULT_VIEW } from '../../formats/work/view.ts';
import { setView, useView } from '../../state/view.ts';
import type { TasksApi } from '../../worker/tasks.worker.ts';
import { CopyText } from '../common/CopyText.tsx';
import { Failure } from '../common/Failure.tsx';
import { useCurrentExperiment } from '../common/hooks.ts';
import { Progress } from '../common/Progress.tsx';
import { ChangeSearchButton } from '../method/ChangeSearchButton.tsx';
import { type Task, useComputed } from '../common/useComputed.ts';
import { download } from '../export/download.ts';
import { commandFor, EXPERIMENT_FILE, needsFile } from './command.ts';
import { askedIn, QUESTIONS } from './questions.ts';
import { Sentence } from './Sentence.tsx';
import { SweepCard } from './SweepCard.tsx';
import { useSweepResults, useSweepRun } from './useSweepRun.ts';
import './scaling.css';

type Read = Awaited<ReturnType<TasksApi['readSwept']>>;

/** Outlives the view, so that opening a point and going Back keeps the files. */
const useOverlaid = create<{ files: readonly File[] }>(() => ({ files: [] }));
const setFiles = (files: readonly File[]): void => useOverlaid.setState({ files });

/** Result files as further lines, or why they cannot be. */
function useOverlay(
  files: readonly File[],
  sweep: Sweep | undefined,
): { series?: SweptSeries[]; remark?: string } {
  const measure = sweep?.measure;
  const { value, failure } = useComputed(
    useMemo(
      (): Task<Read> | undefined =>
        files.length > 0 && measure ? async (api) => api.readSwept(files, measure) : undefined,
      [files, measure],
    ),
  );
  return useMemo(() => {
    if (!sweep || !value || typeof value === 'string')
      return { remark: failure ?? (value as string | undefined) };
    if (sweep.ranges.length > 1 || value.y)
      return { remark: 'Results are laid over lines, and not over a map.' };
    if (value.x !== sweep.ranges[0].variable)
      return { remark: `These results vary ${value.x}, so they show once the sweep does too.` };
    return {
      series: value.series.map((series) => ({ ...series, name: `${series.name} (file)`, isOverlaid: true })),
      remark: [...value.remarks, 'The file’s lines go into figures, but not into links.'].join(' '),
    };
  }, [value, failure, sweep]);
}

function Command({ sweep }: { sweep: Sweep }): ReactNode {
  const experiment = useCurrentExperiment();
  const save = (): void => {
    const own = {
      ...experiment,
      templates: templatesFor(sweep.of, experiment),
      imports: [],
      method: DEFAULT_METHOD,
    };
    download(
      EXPERIMENT_FILE,
      writeExperimentFile({ experiment: own, view: DEFAULT_VIEW }),
      'application/json',
    );
  };
  return (
    <details className="card hide-when-presenting">
      <summary>The same on the command line</summary>
      <CopyText isCode label="Copy the commands" text={commandFor(sweep, experiment)} />
      {needsFile(sweep, experiment) && (
        <button onClick={save}>Save {EXPERIMENT_FILE}, which holds the templates</button>
      )}
    </details>
  );
}

export function ScalingView(): ReactNode {
  const asked = useView(useShallow(askedIn));
  const { plans, refusal, waiting } = useSweepRun(asked, useCurrentExperiment());
  const sweep = plans[0]?.sweep as Sweep | undefined;
  const { files } = useOverlaid();
  const overlay = useOverlay(files, sweep);
  const { failure, resume } = useSweepResults(useShallow(({ failure, resume }) => ({ failure, resume })));
  return (
    <div className="scaling">
      <div className="asking">
        <div className="questions" role="group" aria-label="Ready questions">
          {Object.entries(QUESTIONS).map(([question, fields]) => (
            <button
              key={question}
              aria-pressed={JSON.stringify(fields) === JSON.stringify(asked)}
              onClick={() => setView(fields)}
            >
              {question}
            </button>
          ))}
        </div>
        <div className="pictures">
          {refusal && (
            <p role="alert" className="failure">
              {refusal}
            </p>
          )}
          {plans.map((plan, place) => (
            <SweepCard
              key={place}
              plan={plan}
              main={place === 0}
              overlaid={place === 0 ? overlay.series : undefined}
            />
          ))}
        </div>
        <section className="card settings" aria-label="Your own question">
          <Sentence asked={asked} sweep={sweep} />
          <div className="row spread">
            <div className="row hide-when-presenting">
              <ChangeSearchButton />
              {files.length > 0 ? (
                <button onClick={() => setFiles([])}>Remove the file’s lines</button>
              ) : (
                <label className="button">
                  Lay results over it…
                  <input
                    type="file"
                    multiple
                    className="unseen"
                    onChange={({ target }) => setFiles([...target.files!])}
                  />
                </label>
              )}
            </div>
            {waiting ? (
              <p className="row" role="status">
                This sweep is likely to take roughly {durationText(waiting.seconds)}.
                <button className="primary" onClick={waiting.start}>
                  Start
                </button>
              </p>
            ) : (
              <Progress useRun={useSweepResults} />
            )}
          </div>
          {overlay.remark && (
            <p role="status" className="remark">
              {overlay.remark}
            </p>
          )}
          <Failure failure={failure} retry={resume} />
        </section>
      </div>
      {sweep && <Command sweep={sweep} />}
    </div>
  );
}
