import { memo, type ReactNode } from 'react';
import { packInstance, sizeOf } from '../../core/experiment.ts';
import { RULE_SETS, ruleSetName } from '../../core/rules.ts';
import { instanceName } from '../../formats/captionText.ts';
import { InputError } from '../../formats/inputError.ts';
import { readInstances } from '../../formats/reader/readInstances.ts';
import type { View } from '../../formats/view.ts';
import { select, setView, useView } from '../../state/view.ts';
import { plainOptions, Select } from '../common/choices.tsx';
import { TextField } from '../common/fields.tsx';
import { useSelection } from '../common/hooks.ts';
import { IconButton } from '../common/IconButton.tsx';
import { RulePicker } from '../common/RulePicker.tsx';
import { openImport } from '../files/dialogs.ts';
import { BitPicker } from './BitPicker.tsx';
import { type Comparison, INTRODUCTION_NUMBERS, type Subject } from './subjects.ts';

interface SubjectBarProps {
  readonly subject: Subject;
  readonly comparison: Comparison;
  /** Instances of the plot to compare with: from their numbers to their names. */
  readonly candidates: ReadonlyMap<string, string>;
}

function typedInstance(text: string): string {
  const { rows, notices } = readInstances(text, { count: false, index: false });
  const doubt = notices.find(({ guess }) => !guess);
  if (rows.length > 1 || doubt) throw new InputError(`Type one list of numbers. ${doubt?.text ?? ''}`);
  return rows[0];
}

export const SubjectBar = memo(function SubjectBar({
  subject,
  comparison,
  candidates,
}: SubjectBarProps): ReactNode {
  const selection = useSelection();
  const numbers = useView((view) => view.numbers);
  const { cohort, index = 0 } = selection;
  const source =
    numbers === INTRODUCTION_NUMBERS || (!numbers && !cohort) ? 'introduction' : numbers ? 'own' : 'plot';
  const { versus, other } = comparison;

  const compareWith = (chosen: View['versus']): void => {
    const own = packInstance(subject.instance);
    const listed = [...candidates.keys()];
    const neighbour = listed[(listed.indexOf(own) + 1) % listed.length] ?? INTRODUCTION_NUMBERS;
    const { order, half } = RULE_SETS.find(({ name }) => name !== ruleSetName(subject.rules))!.rules;
    setView({
      versus: chosen,
      other: chosen === 'instance' ? neighbour : '',
      ...(chosen === 'rules' && { otherOrder: order, otherHalf: half }),
    });
  };
  return (
    <section className="card subject" aria-label="What to watch">
      <div className="row spread">
        <div className="row">
          <Select
            label="Watch"
            value={source}
            options={{
              ...(cohort && { plot: instanceName(cohort, index) }),
              introduction: 'The paper’s 8 numbers',
              ...(source === 'own' && { own: 'Your numbers' }),
            }}
            onChange={(chosen) =>
              setView({ numbers: chosen === 'introduction' ? INTRODUCTION_NUMBERS : '', visit: '1' })
            }
          />
          <span className="joined">
            <IconButton
              icon="left"
              label="Previous instance"
              disabled={source !== 'plot' || index === 0}
              onClick={() => select(cohort!.id, index - 1)}
            />
            <IconButton
              icon="right"
              label="Next instance"
              disabled={source !== 'plot' || index + 1 >= sizeOf(cohort!)}
              onClick={() => select(cohort!.id, index + 1)}
            />
          </span>
          <button onClick={() => openImport()}>Your numbers…</button>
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
        </div>
        <RulePicker />
      </div>
      {versus !== 'none' && (
        <div className="row">
          {versus === 'bit' && <BitPicker subject={subject} comparison={comparison} />}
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
          {versus === 'instance' && (
            <>
              <Select
                label="Second instance"
                value={`: ${other}`}
                options={Object.fromEntries(
                  [[other, 'Other numbers'], ...candidates].map(([row, name]) => [`: ${row}`, name]),
                )}
                onChange={(chosen) => setView({ other: chosen.slice(2) })}
              />
              <TextField
                label="or type"
                value={other.replace('=', ', t = ')}
                onCommit={(text) => setView({ other: typedInstance(text) })}
              />
            </>
          )}
        </div>
      )}
    </section>
  );
});
