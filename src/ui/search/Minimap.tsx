import { type PointerEvent, type ReactNode, useMemo } from 'react';
import { rectPath } from '../../charts/svg.ts';
import { type Camera, positionAt, shareAcross } from '../../charts/tree/camera.ts';
import type { Scene } from '../../core/tree/scene.ts';
import { pointIn, useTheme } from '../common/hooks.ts';

const WIDTH = 1000;
export const OVERVIEW = { level: 0, slot: 1n, finest: 4 };

interface MinimapProps {
  readonly overview: Scene | undefined;
  readonly camera: Camera;
  readonly cursor: bigint | undefined;
  onMove(position: bigint): void;
}

/** The whole tree's width, with the part in view and the current visit. Buttons do the same by keyboard. */
export function Minimap({ overview, camera, cursor, onMove }: MinimapProps): ReactNode {
  const theme = useTheme();
  const rows = OVERVIEW.finest + 1;
  const tree = useMemo(
    () =>
      overview?.nodes
        .map(({ left, right, depth }) =>
          rectPath((left + 0.5) * WIDTH, depth, (right - left) * WIDTH - 2, 0.8),
        )
        .join(''),
    [overview],
  );
  const move = (event: PointerEvent<SVGSVGElement>): void => {
    if (event.buttons === 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    onMove(positionAt(camera, pointIn(event).x / event.currentTarget.getBoundingClientRect().width));
  };
  const shown = Math.max(6, WIDTH / 2 ** camera.zoom);
  return (
    <svg
      className="minimap"
      role="img"
      aria-label="Minimap"
      viewBox={`0 0 ${WIDTH} ${rows}`}
      preserveAspectRatio="none"
      onPointerDown={move}
      onPointerMove={move}
    >
      <path d={tree} fill={theme.line} opacity={0.5} />
      <rect
        x={WIDTH * shareAcross(camera, camera.centre) - shown / 2}
        width={shown}
        height={rows}
        fill={theme.blue}
        fillOpacity={0.12}
        stroke={theme.blue}
        vectorEffect="non-scaling-stroke"
      />
      {cursor !== undefined && (
        <path
          d={`M${(WIDTH * shareAcross(camera, cursor)).toFixed(1)} 0v${rows}`}
          stroke={theme.ink}
          strokeWidth={2}
          vectorEffect="non-scaling-stroke"
        />
      )}
    </svg>
  );
}
