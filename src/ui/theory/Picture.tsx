import { type ReactNode, useState } from 'react';
import type { Drawing } from '../../charts/figure.ts';
import type { Table } from '../../formats/encoding/csv.ts';
import { Chart, type ChartProps, type Draw } from '../common/Chart.tsx';
import { ExportDialog } from '../export/ExportDialog.tsx';
import { NumbersButton } from '../export/NumbersButton.tsx';
import { saveSvg } from '../export/saveFigure.ts';

interface PictureProps<Drawn extends Drawing> extends Omit<ChartProps<Drawn>, 'height'> {
  readonly name: string;
  /** The view's first picture, whose button scripts find as "Export SVG". */
  readonly main?: boolean;
  readonly height?: number;
  readonly table: (() => Table) | undefined;
  /** The caption. */
  readonly children: ReactNode;
}

export function Picture<Drawn extends Drawing>({
  name,
  main,
  table,
  children,
  height = 230,
  ...chart
}: PictureProps<Drawn>): ReactNode {
  // The dialog keeps the picture as it was when opened.
  const [saving, setSaving] = useState<{ draw: Draw }>();
  const { draw } = chart;
  return (
    <figure>
      <Chart {...chart} height={height} />
      <figcaption>
        <span>{children}</span>
        <span className="row quiet hide-when-presenting">
          {main && (
            <button disabled={!draw} onClick={() => saveSvg(name, draw!)}>
              Export SVG
            </button>
          )}
          <button
            disabled={!draw}
            aria-label={`Save… ${name.replaceAll('-', ' ')}`}
            onClick={() => setSaving({ draw: draw! })}
          >
            Save…
          </button>
        </span>
      </figcaption>
      {saving && (
        <ExportDialog name={name} draw={saving.draw} onClose={() => setSaving(undefined)}>
          <NumbersButton name={name} table={table} />
        </ExportDialog>
      )}
    </figure>
  );
}
