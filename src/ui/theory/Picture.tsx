import type { ReactNode } from 'react';
import type { Drawing } from '../../charts/figure.ts';
import type { Table } from '../../formats/encoding/csv.ts';
import { Chart, type ChartProps } from '../common/Chart.tsx';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { NumbersButton } from '../export/NumbersButton.tsx';

interface PictureProps<Drawn extends Drawing> extends Omit<ChartProps<Drawn>, 'height'> {
  readonly name: string;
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
  return (
    <figure>
      <Chart {...chart} height={height} />
      <figcaption>
        <span>{children}</span>
        <ExportButtons name={name} main={main} draw={chart.draw}>
          <NumbersButton name={name} table={table} />
        </ExportButtons>
      </figcaption>
    </figure>
  );
}
