import { type ReactNode, useMemo } from 'react';
import { impliedWidths, type ImportedCohort } from '../../core/experiment.ts';
import { totalBits } from '../../core/template.ts';
import { displayName, grouped } from '../../formats/numberText.ts';
import { parseWidths } from '../../formats/typedText.ts';
import { addTemplate } from '../../state/cohortEdits.ts';
import { explainingRefusal } from '../../state/notices.ts';
import { CohortActions } from './CohortActions.tsx';
import { Profile } from './Profile.tsx';

export function ImportedDetails({ cohort }: { cohort: ImportedCohort }): ReactNode {
  const widths = useMemo(() => impliedWidths(cohort), [cohort]);
  const makeTemplate = (): void =>
    addTemplate({ name: `Like ${cohort.name}`, widths: parseWidths(widths.join(' ')), strict: true });
  return (
    <div className="editor">
      <div className="card-head">
        <h3>{displayName(cohort.name)}</h3>
        <span className="figures">
          n = {grouped(widths.length)} numbers, m = {grouped(totalBits(widths))} bits
        </span>
      </div>
      <Profile widths={widths} tallest={Math.max(...widths)} width={300} height={90} />
      <p className="note">
        The template that these numbers imply{cohort.rows.length > 1 && ', taking the widest of each rank'}:{' '}
        {widths.slice(0, 64).join(' ')}
        {widths.length > 64 && ' …'}
      </p>
      <CohortActions cohort={cohort}>
        <button onClick={() => explainingRefusal(makeTemplate)}>Make template</button>
      </CohortActions>
    </div>
  );
}
