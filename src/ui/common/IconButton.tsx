import type { ReactNode } from 'react';

const ICONS = {
  undo: 'M6 3 2.5 6.5 6 10M3 6.5h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10 3 3.5 3.5L10 10m3-3.5H6.5a3.5 3.5 0 0 0 0 7H9',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  close: 'm4 4 8 8m0-8-8 8',
  play: 'M5 3v10l8-5z',
  pause: 'M5.5 3v10m5-10v10',
  left: 'M10 3 5 8l5 5',
  right: 'm6 3 5 5-5 5',
  start: 'M4 3v10m8-10L7 8l5 5',
  end: 'M12 3v10M4 3l5 5-5 5',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  more: 'm4 6 4 4 4-4',
};

export function Icon({ name }: { name: keyof typeof ICONS }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden>
      <path d={ICONS[name]} fill={name === 'play' ? 'currentColor' : 'none'} />
    </svg>
  );
}

interface IconButtonProps {
  readonly icon: keyof typeof ICONS;
  readonly label: string;
  readonly disabled?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, disabled, onClick }: IconButtonProps): ReactNode {
  return (
    <button className="square" aria-label={label} title={label} disabled={disabled} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
