import type { ReactNode } from 'react';
import { CLIMB_STEPS } from '../../core/climb.ts';
import type { DrawnCohort } from '../../core/experiment.ts';
import { abridged, displayName, grouped } from '../../formats/numberText.ts';
import { startClimb, stopClimb, useClimb } from '../../state/climb.ts';

export function Climber({
  template,
  start,
}: {
  template: DrawnCohort | undefined;
  start: number;
}): ReactNode {
  const { running, goal, last, failure } = useClimb();
  const hint = template
    ? `Flips one bit at a time, from instance ${grouped(start + 1)} of ${displayName(template.name)}.`
    : 'Select a template to climb within.';
  return (
    <div className="row">
      {(['hardest', 'easiest'] as const).map((aim) => (
        <button key={aim} disabled={!template} onClick={() => void startClimb(template!, start, aim)}>
          Find the {aim}
        </button>
      ))}
      {running && <button onClick={stopClimb}>Stop climbing</button>}
      <span className="note" role={failure ? 'alert' : undefined}>
        {failure ??
          (last
            ? `The ${goal} found in ${grouped(last.step)} of ${grouped(CLIMB_STEPS)} flips: ${abridged(last.work)}.`
            : hint)}
      </span>
    </div>
  );
}
