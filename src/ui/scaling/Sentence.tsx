import type { ReactNode } from 'react';
import { isShare, type Measure } from '../../core/sweeps/measures.ts';
import type { Sweep } from '../../core/sweeps/plan.ts';
import type { Variable } from '../../core/sweeps/sweep.ts';
import { displayName } from '../../formats/text/numberText.ts';
import { parseRange, USUAL_RANGES } from '../../formats/text/rangeText.ts';
import { MOST_SWEEP_INSTANCES } from '../../formats/work/view.ts';
import { setView } from '../../state/view.ts';
import { Check, Select } from '../common/choices.tsx';
import { NumberField, TextField } from '../common/fields.tsx';
import { useCurrentExperiment } from '../common/hooks.ts';
import type { Asked } from './questions.ts';

const VARIABLES: Record<Variable, string> = {
  n: 'n',
  bits: 'bits a number',
  eccentricity: 'eccentricity',
  target: 'the target’s share',
};

const MEASURES: Record<Measure, string> = {
  recursions: 'recursions',
  share: 'recursions / 2ⁿ⁻¹',
  perfect: 'the share of perfect splits',
  exact: 'the share of exact hits',
  difference: 'the optimal difference',
  solutions: 'the number of solutions',
};

/** The map beside a link of version 1 goes once the sweep is another. */
const ask = (change: Partial<Asked>): void => setView({ ...change, alsoMap: '' });
const usual = (variable: string): string =>
  variable in USUAL_RANGES ? `${variable}=${USUAL_RANGES[variable as Variable]}` : '';

function RangeField({
  label,
  range,
  onCommit,
}: {
  label: string;
  range: string;
  onCommit(range: string): void;
}): ReactNode {
  const [variable, values] = range.split('=');
  return (
    <TextField
      label={label}
      size={Math.max(9, Math.min(24, values.length))}
      value={values}
      onCommit={(typed) => {
        const text = `${variable}=${typed.replace(/\s/g, '').replaceAll('−', '-')}`;
        parseRange(text);
        onCommit(text);
      }}
    />
  );
}

/** Vary this, for these templates, and show that. */
export function Sentence({ asked, sweep }: { asked: Asked; sweep: Sweep | undefined }): ReactNode {
  const { templates } = useCurrentExperiment();
  const { vary, by, compare, show } = asked;
  const [first, second] = [vary, by].map((range) => range.split('=')[0]);
  const several = by === '' && { all: 'all my templates', paper: 'the paper’s seven' };
  const others = Object.fromEntries(Object.entries(VARIABLES).filter(([variable]) => variable !== first));
  const compared = typeof sweep?.compare === 'object' ? 'sizes' : sweep?.compare;
  return (
    <div className="sentence hide-when-presenting" role="group" aria-label="The sweep">
      <div className="row">
        <Select<string>
          label="Vary"
          value={first}
          options={VARIABLES}
          onChange={(variable) => ask({ vary: usual(variable), by: variable === second ? '' : by })}
        />
        <RangeField label="from:to:step" range={vary} onCommit={(range) => ask({ vary: range })} />
        <Select<string>
          label="and"
          value={second || 'nothing'}
          options={{ nothing: 'nothing else', ...others }}
          onChange={(variable) => ask({ by: usual(variable) })}
        />
        {by && <RangeField label="over" range={by} onCommit={(range) => ask({ by: range })} />}
      </div>
      <div className="row">
        <Select<string>
          label="for"
          value={sweep?.of ?? asked.of}
          options={{
            flattest: 'my flattest template',
            ...several,
            classical: 'classical random numbers',
            ramp: 'a ramp of 16 numbers',
            ...Object.fromEntries(templates.map(({ id, name }) => [`t.${id}`, displayName(name)])),
          }}
          onChange={(of) => ask({ of })}
        />
        {by === '' && (
          <Select<string>
            label="comparing"
            value={compared}
            options={{
              nothing: 'nothing',
              rules: 'rule sets',
              algorithms: 'algorithms',
              ...(first !== 'n' && { sizes: 'sizes' }),
            }}
            onChange={(chosen) => ask({ compare: chosen === 'sizes' ? 'n=12,16,20' : chosen })}
          />
        )}
        {compared === 'sizes' && (
          <RangeField label="n" range={compare} onCommit={(range) => ask({ compare: range })} />
        )}
      </div>
      <div className="row">
        <Select label="Show" value={show} options={MEASURES} onChange={(chosen) => ask({ show: chosen })} />
        {by === '' && !isShare(show) && (
          <Check
            label="by outcome"
            checked={asked.split === 'outcome'}
            onChange={(checked) => ask({ split: checked ? 'outcome' : 'none' })}
          />
        )}
        <NumberField
          label="Instances a point"
          value={asked.sample}
          range={[1, MOST_SWEEP_INSTANCES]}
          size={4}
          onCommit={(sample) => ask({ sample })}
        />
      </div>
    </div>
  );
}
