import { type ReactNode, useState } from 'react';
import { ALGORITHM_FACTS } from '../../core/algorithms/catalogue.ts';
import { sizeOf } from '../../core/experiments/experiment.ts';
import { DEFAULT_METHOD, isDefaultSearch } from '../../core/experiments/result.ts';
import { NAMED_RULES } from '../../core/search/rules.ts';
import type { View } from '../../formats/project/view.ts';
import { ALONE, asFirst, asSecond, type Choice, REWOUND, setView } from '../../state/view.ts';
import { Select } from '../common/choices.tsx';
import { useCurrentExperiment, useSelection } from '../common/hooks.ts';
import { Icon } from '../common/IconButton.tsx';
import { openImport } from '../files/dialogs.ts';
import { MethodPickers } from '../method/MethodControls.tsx';
import { startPractising } from '../practice/start.ts';
import { BitPicker } from './BitPicker.tsx';
import { asOtherMethod, changeMethodOf } from './changeMethod.ts';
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
        aria-label={`${label}: ${subject?.chosenName ?? 'choose'}`}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <span>{subject?.chosenName ?? 'Choose'}</span>
        <Icon name="more" />
      </button>
      {open && (
        <Chooser
          title={label}
          current={subject?.choice}
          isSecond={second}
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
    const other = {
      ...DEFAULT_METHOD,
      ...(isDefaultSearch(first.method) && NAMED_RULES['as-printed'].rules),
    };
    setView({
      ...(chosen === 'instance' ? asSecond(neighbour) : { ...ALONE, versus: chosen }),
      ...(chosen === 'rules' && asOtherMethod(other)),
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
            rules: 'Another search',
          }}
          onChange={compareWith}
        />
        {versus === 'instance' && <ChooserButton second subject={second} />}
        {versus === 'none' && !watchingExample && (
          <button
            className="bare link hide-when-presenting"
            onClick={() => setView({ numbers: FIRST_EXAMPLE_NUMBERS, ...REWOUND })}
          >
            Start with a small example
          </button>
        )}
        <button className="aside" onClick={() => startPractising(first.search, first.method)}>
          Practise
        </button>
      </div>
      {versus === 'rules' && (
        <div className="row spread">
          {[first, second].map((subject, place) => (
            <MethodPickers
              key={place}
              prefix={place === 0 ? 'First' : 'Second'}
              method={subject.method}
              onChange={(changed) => changeMethodOf(subject, changed)}
            />
          ))}
        </div>
      )}
      {versus === 'bit' && (
        <div className="row">
          <BitPicker subject={first} comparison={comparison} />
        </div>
      )}
      {algorithm !== first.method.algorithm && (
        <p role="note" className="remark">
          This link shows the paper’s search, while its plot measures another algorithm.{' '}
          <button className="bare link" onClick={() => setView(REWOUND)}>
            Play {ALGORITHM_FACTS[algorithm].name}
          </button>
        </p>
      )}
    </section>
  );
}
