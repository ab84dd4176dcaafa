import type { ReactNode } from 'react';

interface SliderProps {
  readonly label: string;
  readonly value: number;
  readonly range: readonly [number, number];
  onChange(value: number): void;
}

export function Slider({ label, value, range: [min, max], onChange }: SliderProps): ReactNode {
  return (
    <label className="field slider">
      {label}
      <input
        type="range"
        min={min}
        max={max}
        value={value}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <b aria-hidden>{value}</b>
    </label>
  );
}
