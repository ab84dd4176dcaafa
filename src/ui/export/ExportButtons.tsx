// Saving things to files: figures, tables, experiments and the page itself. These buttons stand beside each chart.
import { type ReactNode, useState } from 'react';
import type { Draw } from '../common/Chart.tsx';
import { ExportDialog } from './ExportDialog.tsx';
import { saveSvg } from './saveFigure.ts';

interface ExportButtonsProps {
  /** Names the file, and tells one chart's buttons from another's. */
  readonly name: string;
  readonly draw: Draw | undefined;
  /** The main chart of a view, whose button scripts find as "Export SVG". */
  readonly main?: boolean;
  /** Further buttons for the same row. */
  readonly children?: ReactNode;
}

export function ExportButtons({ name, draw, main, children }: ExportButtonsProps): ReactNode {
  // The dialog keeps the chart as it was when opened, even while results stream or a search plays.
  const [frozen, setFrozen] = useState<{ draw: Draw }>();
  const what = name.replaceAll('-', ' ');
  return (
    <span className="joined hide-when-presenting">
      <button
        disabled={!draw}
        aria-label={main ? undefined : `SVG of ${what}`}
        onClick={() => saveSvg(name, draw!)}
      >
        {main ? 'Export SVG' : 'SVG'}
      </button>
      <button disabled={!draw} aria-label={`PDF, PNG… of ${what}`} onClick={() => setFrozen({ draw: draw! })}>
        PDF, PNG…
      </button>
      {children}
      {frozen && <ExportDialog name={name} draw={frozen.draw} onClose={() => setFrozen(undefined)} />}
    </span>
  );
}
