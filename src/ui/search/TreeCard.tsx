import { type ReactNode, useState } from 'react';
import {
  type Camera,
  cameraUpTo,
  centreOn,
  closestZoom,
  columnStart,
  fitCamera,
  panCamera,
  viewOffset,
  windowFor,
  zoomCamera,
} from '../../charts/tree/camera.ts';
import { drawTrees, SIDE_BY_SIDE_WIDTH, type TreeDrawing } from '../../charts/tree/tree.ts';
import { outcomeOf } from '../../core/outcome.ts';
import { columnsTo } from '../../core/tree/layout.ts';
import { abridged, halfText, plural } from '../../formats/numberText.ts';
import { setView, useView } from '../../state/view.ts';
import { type Draw, type Point, Tooltip } from '../common/Chart.tsx';
import { Check, Segmented } from '../common/choices.tsx';
import { pointIn, useNarrow, useTheme, useWidth } from '../common/hooks.ts';
import { IconButton } from '../common/IconButton.tsx';
import { toReact } from '../common/toReact.ts';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { Minimap, OVERVIEW } from './Minimap.tsx';
import { searchNotes, type Subject } from './subjects.ts';
import { useGestures } from './useGestures.ts';
import type { Playback } from './usePlayback.ts';
import { type Search, useScene } from './useSearch.ts';

interface TreeCardProps {
  readonly subjects: readonly Subject[];
  readonly searches: readonly Search[];
  readonly playback: Playback;
  readonly children: ReactNode;
}

/** The middle of the visit that the search still running has got to. */
function cursorOf(
  camera: Camera,
  subjects: readonly Subject[],
  searches: readonly Search[],
): bigint | undefined {
  const leader = (searches[1]?.frame?.index ?? 0n) > (searches[0].frame?.index ?? 0n) ? 1 : 0;
  const { frame } = searches[leader];
  if (!frame) return undefined;
  const column = columnsTo(frame, subjects[leader].problem.order)[frame.depth];
  // A visit wider than the view is shown at its left end, where the search goes next.
  const shownDepth = Math.max(frame.depth, Math.floor(camera.zoom));
  return columnStart(camera, column, frame.depth) + columnStart(camera, 1n, shownDepth + 1);
}

export function TreeCard({ subjects, searches, playback, children }: TreeCardProps): ReactNode {
  const [ref, width] = useWidth();
  const theme = useTheme();
  const layout = useView((view) => view.layout);
  const sizes = subjects.map(({ problem }) => problem.numbers.length);
  const n = Math.max(...sizes);
  const [aimed, setCamera] = useState(() => fitCamera(n));
  const [following, setFollowing] = useState(true);
  const [pointer, setPointer] = useState<Point>();
  // A zoom about the pointer may look away from the visit; following resumes when the visit changes.
  const [lookedAwayAt, setLookedAwayAt] = useState<bigint>();

  let camera = aimed.n === n ? aimed : fitCamera(n);
  const cursor = cursorOf(camera, subjects, searches);
  if (
    following &&
    cursor !== undefined &&
    playback.index !== lookedAwayAt &&
    Math.abs(viewOffset(camera, cursor)) > 0.45
  )
    camera = centreOn(camera, cursor);
  if (camera.n !== aimed.n || camera.centre !== aimed.centre) setCamera(camera);

  const stacked = subjects.length > 1 && width < SIDE_BY_SIDE_WIDTH;
  const paneWidth = Math.max(100, (subjects.length > 1 && !stacked ? width / 2 : width) - 70);
  const height = (useNarrow() ? 330 : 400) * (stacked ? 1.6 : 1) + (n > 30 ? 80 : 0);
  const firstScene = useScene(searches[0].frame && searches[0].scope, windowFor(camera, sizes[0], paneWidth));
  const secondScene = useScene(
    searches[1]?.frame && searches[1].scope,
    windowFor(camera, sizes[1] ?? n, paneWidth),
  );
  const overview = useScene(firstScene && searches[0].scope, OVERVIEW);

  const panes = subjects.map(({ name, problem }, place) => {
    const { facts, frame } = searches[place];
    const count = facts
      ? `${abridged(facts.recursions)} recursions (${outcomeOf(problem, facts.halted)})`
      : facts === null
        ? 'beyond reach'
        : 'counting…';
    return {
      problem,
      frame,
      scene: [firstScene, secondScene][place],
      heading: `${name}: t = ${abridged(halfText(problem.twiceTarget))}, ${count}`,
    };
  });
  const notes = `After visit ${abridged(playback.index)}. ${searchNotes(subjects)}`;
  const draw: Draw<TreeDrawing> = (surface) => drawTrees({ panes, camera, layout, notes }, surface);
  const drawing = width > 0 ? draw({ width, height, theme, paper: false }) : undefined;

  const paneAt = ({ x, y }: Point): TreeDrawing['panes'][number] | undefined =>
    drawing?.panes.find(({ box }) => x <= box.right && y <= box.bottom) ?? drawing?.panes.at(-1);
  const lookAt = (move: (from: Camera) => Camera): void => {
    setLookedAwayAt(playback.index);
    setCamera(move);
  };
  const gestures = useGestures(ref, {
    pan: (pixels) => lookAt((from) => panCamera(from, pixels / paneWidth)),
    zoom(octaves, about) {
      const box = paneAt(about)?.box;
      if (box)
        lookAt((from) =>
          zoomCamera(from, octaves, Math.max(-0.5, (about.x - box.left) / (box.right - box.left) - 0.5)),
        );
    },
    tap(at) {
      const node = paneAt(at)?.nodeAt(at.x, at.y);
      if (node) playback.seek(node.index);
    },
  });
  const zoomBy = (octaves: number): void => {
    const zoomed = zoomCamera(camera, octaves);
    const aim = following ? cursorOf(zoomed, subjects, searches) : undefined;
    setCamera(aim === undefined ? zoomed : centreOn(zoomed, aim));
  };
  const fitVisited = (): void => {
    const reached = cursorOf({ ...camera, zoom: closestZoom(n) }, subjects, searches);
    if (reached !== undefined) setCamera(cameraUpTo(n, reached));
  };
  const hovered = pointer && paneAt(pointer)?.nodeAt(pointer.x, pointer.y);

  return (
    <section className="card tree" aria-label="The search tree">
      <div className="card-head">
        <div className="row">
          <Segmented
            label="Layout"
            value={layout}
            options={{ tree: 'Node-link', icicle: 'Icicle' }}
            onChange={(chosen) => setView({ layout: chosen })}
          />
          <span className="joined">
            <IconButton
              icon="minus"
              label="Zoom out"
              disabled={camera.zoom === 0}
              onClick={() => zoomBy(-1)}
            />
            <IconButton
              icon="plus"
              label="Zoom in"
              disabled={camera.zoom >= closestZoom(n)}
              onClick={() => zoomBy(1)}
            />
            <button onClick={() => setCamera(fitCamera(n))}>Fit</button>
            <button title="Zoom to the part visited so far" onClick={fitVisited}>
              So far
            </button>
            <button onClick={() => zoomBy(n)}>Close-up</button>
          </span>
          <Check label="Follow the cursor" checked={following} onChange={setFollowing} />
        </div>
        <ExportButtons main name="search-tree" draw={firstScene && draw} />
      </div>
      <div
        onPointerMove={(event) => setPointer(event.buttons === 0 ? pointIn(event) : undefined)}
        onPointerLeave={() => setPointer(undefined)}
      >
        <div
          ref={ref}
          className={hovered ? 'chart canopy picking' : 'chart canopy'}
          style={{ height }}
          {...gestures}
        >
          {drawing && toReact(drawing.svg)}
          {hovered && (
            <Tooltip at={pointer} width={width} height={height}>
              <b>Visit {abridged(hovered.index)}</b>
              <span>forms the sum {abridged(hovered.sum)}</span>
              <span>{plural(hovered.size, 'visit')} in its subtree</span>
            </Tooltip>
          )}
        </div>
      </div>
      <Minimap
        overview={overview}
        camera={camera}
        cursor={cursor}
        onMove={(position) => lookAt((from) => centreOn(from, position))}
      />
      {children}
      <p className="note">
        Each row decides one number, in or out. Each node is one recursion, and shows its sum with that
        number. A gap is as wide as the work it saves. Zoom by scrolling, pinching or “So far”, drag to pan,
        click a node to go there.
      </p>
    </section>
  );
}
