import type { ReactNode } from 'react';
import { LESSON_STEPS, type View } from '../../formats/project/view.ts';
import { setView } from '../../state/view.ts';

export function LearnLink({ step }: { step: View['step'] }): ReactNode {
  return (
    <button className="bare link" onClick={() => setView({ tab: 'learn', step })}>
      step {LESSON_STEPS.indexOf(step) + 1} of Learn
    </button>
  );
}
