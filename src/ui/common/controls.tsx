import { type ReactNode, useId, useState } from 'react';
import { OUTCOME_SHAPES, shapePath } from '../../charts/shapes.ts';
import { OUTCOMES } from '../../core/outcome.ts';
import { OUTCOME_BITS } from '../../core/result.ts';
import { InputError } from '../../formats/inputError.ts';
import { parseSetting } from '../../formats/typedText.ts';
import { notify } from '../../state/notices.ts';
import { useTheme } from './hooks.ts';

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly value: Value | undefined;
  /** From value to what is shown. */
  readonly options: Readonly<Partial<Record<Value, string>>>;
  onChange(value: Value): void;
}

const entriesOf = <Value extends string>(options: Partial<Record<Value, string>>): [Value, string][] =>
  Object.entries(options) as [Value, string][];

export const plainOptions = <Value extends string>(
  values: readonly Value[],
): Partial<Record<Value, string>> =>
  Object.fromEntries(values.map((value) => [value, value as string])) as Partial<Record<Value, string>>;

export function Segmented<Value extends string>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className="segmented">
      {entriesOf(options).map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {text}
        </label>
      ))}
    </div>
  );
}

export function Select<Value extends string>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  const id = useId();
  return (
    <span className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {entriesOf(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}

export function Check({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  /** In characters; the field fills its row if this is left out. */
  readonly size?: number;
  readonly numeric?: boolean;
  readonly maxLength?: number;
  /** Called on Enter or on leaving the field. An InputError is shown, and what was typed stays. */
  onCommit(text: string): void;
}

export function TextField({ label, value, size, numeric, maxLength, onCommit }: TextFieldProps): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<{ over: string; text: string; fault?: string }>();
  // A refused draft gives way when the value changes by some other means.
  const live = draft?.fault && draft.over !== value ? undefined : draft;
  const commit = (): void => {
    if (!live) return;
    try {
      onCommit(live.text);
      setDraft(undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ ...live, over: value, fault: error.message });
    }
  };
  return (
    <>
      <span className={size ? 'field' : 'field wide'}>
        <label htmlFor={id}>{label}</label>
        <input
          {...{ id, maxLength, type: 'text', spellCheck: false, autoComplete: 'off' }}
          inputMode={numeric ? 'numeric' : undefined}
          style={size ? { width: `calc(${size}ch + 18px)` } : undefined}
          value={live?.text ?? value}
          aria-invalid={!!live?.fault}
          aria-describedby={live?.fault ? `${id}-fault` : undefined}
          onInput={(event) => setDraft({ over: value, text: event.currentTarget.value })}
          onBlur={commit}
          onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setDraft(undefined))}
        />
      </span>
      {live?.fault && (
        <p id={`${id}-fault`} role="alert" className="fault">
          {live.fault}
        </p>
      )}
    </>
  );
}

interface NumberFieldProps {
  readonly label: string;
  /** Starts the message for a value out of range; the label by default. */
  readonly what?: string;
  readonly value: number;
  readonly range: readonly [least: number, most: number];
  readonly size: number;
  onCommit(value: number): void;
}

export function NumberField({
  label,
  what = label,
  value,
  range,
  size,
  onCommit,
}: NumberFieldProps): ReactNode {
  return (
    <TextField
      numeric
      {...{ label, size }}
      value={String(value)}
      onCommit={(text) => onCommit(parseSetting(text, what, ...range))}
    />
  );
}

export function OutcomeLabel({ status }: { status: number }): ReactNode {
  const outcome = status & OUTCOME_BITS;
  const theme = useTheme();
  return (
    <span className="outcome">
      <svg width="12" height="12" viewBox="-6 -6 12 12" aria-hidden>
        <path d={shapePath(OUTCOME_SHAPES[outcome], 4)} fill={theme.outcomes[outcome]} />
      </svg>
      {OUTCOMES[outcome]}
    </span>
  );
}

export function Failure({ failure, retry }: { failure?: string; retry(): void }): ReactNode {
  return (
    failure && (
      <p role="alert" className="failure">
        {failure} <button onClick={retry}>Retry</button>
      </p>
    )
  );
}

/** For a button whose action may meet a limit. */
export function explainingRefusal(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify({ topic: 'limit', problem: true, text: error.message });
  }
}
