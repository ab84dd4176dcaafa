import { type ReactNode, useState } from 'react';
import { ALGORITHM_FACTS } from '../../core/algorithms/catalogue.ts';
import { sizeOf } from '../../core/experiments/experiment.ts';
import { RULE_SETS, ruleSetName } from '../../core/search/rules.ts';
import type { View } from '../../formats/work/view.ts';
import { ALONE, asFirst, asSecond, type Choice, REWOUND, setView } from '../../state/view.ts';
import { plainOptions, Select } from '../common/choices.tsx';
import { useCurrentExperiment, useSelection } from '../common/hooks.ts';
import { Icon } from '../common/IconButton.tsx';
import { RulePicker } from '../common/RulePicker.tsx';
import { openImport } from '../files/dialogs.ts';
import { BitPicker } from './BitPicker.tsx';
import { Chooser } from './Chooser.tsx';
import { type Comparison, FIRST_EXAMPLE_NUMBERS, type Subject } from './subjects.ts';

function ChooserButton({ subject, second = false }: { subject?: Subject; second?: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  const label = second ? 'Compare with' : 'Watch';
  return (
    <span className="field">
      {!second && <span aria-hidden>Watch</span>}
      <button
        className="chooser"
        aria-label={`${label}: ${subject?.name ?? 'choose'}`}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <span>{subject?.name ?? 'Choose'}</span>
        <Icon name="more" />
      </button>
      {open && (
        <Chooser
          title={label}
          current={subject?.choice}
          onChoose={(choice) =>
            setView(second ? { ...asSecond(choice), zoom: '' } : { ...asFirst(choice), ...REWOUND })
          }
          onOwnNumbers={() => openImport(undefined, second)}
          onClose={() => setOpen(false)}
        />
      )}
    </span>
  );
}

export function SubjectBar({
  subjects: [first, second],
  comparison,
}: {
  subjects: readonly Subject[];
  comparison: Comparison;
}): ReactNode {
  const { algorithm } = useCurrentExperiment().method;
  const { cohort, index = 0 } = useSelection();
  const { versus } = comparison;
  const watchingExample = 'numbers' in first.choice! && first.choice.numbers === FIRST_EXAMPLE_NUMBERS;

  const compareWith = (chosen: View['versus']): void => {
    const neighbour: Choice = cohort
      ? { cohort: cohort.id, index: (index + 1) % sizeOf(cohort) }
      : { numbers: FIRST_EXAMPLE_NUMBERS };
    const { order, half } = RULE_SETS.find(({ name }) => name !== ruleSetName(first.rules))!.rules;
    setView({
      ...(chosen === 'instance' ? asSecond(neighbour) : { ...ALONE, versus: chosen }),
      ...(chosen === 'rules' && { otherOrder: order, otherHalf: half }),
    });
  };
  return (
    <section className="card subject" aria-label="What to watch">
      <div className="row">
        <ChooserButton subject={first} />
        <Select
          label="Compare"
          value={versus}
          options={{
            none: 'Nothing',
            bit: 'Change one bit',
            instance: 'Another instance',
            rules: 'Other rules',
          }}
          onChange={compareWith}
        />
        {versus === 'instance' && <ChooserButton second subject={second} />}
        {versus === 'rules' && (
          <Select
            label="Second rule set"
            value={ruleSetName({ order: comparison.otherOrder, half: comparison.otherHalf })}
            options={plainOptions(RULE_SETS.map(({ name }) => name))}
            onChange={(chosen) => {
              const { order, half } = RULE_SETS.find(({ name }) => name === chosen)!.rules;
              setView({ otherOrder: order, otherHalf: half });
            }}
          />
        )}
        {versus === 'none' && !watchingExample && (
          <button
            className="bare link"
            onClick={() => setView({ numbers: FIRST_EXAMPLE_NUMBERS, ...REWOUND })}
          >
            Start with a small example
          </button>
        )}
        <div className="row aside hide-when-presenting">
          <RulePicker />
        </div>
      </div>
      {versus === 'bit' && (
        <div className="row">
          <BitPicker subject={first} comparison={comparison} />
        </div>
      )}
      {algorithm !== 'paper' && (
        <p role="note" className="remark">
          This is the paper’s search. The plot measures another algorithm, {ALGORITHM_FACTS[algorithm].name},
          which has no tree here.
        </p>
      )}
    </section>
  );
}
