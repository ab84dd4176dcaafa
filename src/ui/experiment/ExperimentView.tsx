import type { ReactNode } from 'react';
import { isImported } from '../../core/experiment.ts';
import { useSelection } from '../common/hooks.ts';
import { CohortList } from './CohortList.tsx';
import { ImportedDetails } from './ImportedDetails.tsx';
import { InstanceDetail } from './InstanceDetail.tsx';
import { InstanceTable } from './InstanceTable.tsx';
import { MethodCard } from './MethodCard.tsx';
import { PlotCard } from './PlotCard.tsx';
import { SampleSettings } from './SampleSettings.tsx';
import { SummaryTable } from './SummaryTable.tsx';
import { TemplateEditor } from './TemplateEditor.tsx';
import './experiment.css';

export function ExperimentView(): ReactNode {
  const { cohort, index } = useSelection();
  return (
    <div className="experiment">
      <div className="column side">
        <section className="card templates">
          <CohortList />
          {cohort &&
            (isImported(cohort) ? <ImportedDetails cohort={cohort} /> : <TemplateEditor template={cohort} />)}
        </section>
        <SampleSettings />
      </div>
      <div className="column">
        <PlotCard />
        <MethodCard />
        {cohort && <InstanceTable key={cohort.id} cohort={cohort} selected={index} />}
        {cohort && (
          <div className="pair">
            <InstanceDetail cohort={cohort} index={index ?? 0} />
            <SummaryTable />
          </div>
        )}
      </div>
    </div>
  );
}
