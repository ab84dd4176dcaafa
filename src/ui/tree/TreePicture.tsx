import { type ReactNode, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { el } from '../../charts/svg.ts';
import { panCamera, zoomCamera } from '../../charts/tree/camera.ts';
import type { Shot } from '../../charts/tree/pane.ts';
import { layOutTrees, type TreeModel } from '../../charts/tree/tree.ts';
import type { SceneNode } from '../../core/tree/scene.ts';
import { abridged, plural } from '../../formats/text/numberText.ts';
import { Tooltip } from '../common/Chart.tsx';
import { type Point, pointIn, useScale, useSize, useTheme } from '../common/screen.ts';
import { toReact } from '../common/toReact.ts';
import { Film } from './film.ts';
import { useGestures } from './useGestures.ts';
import type { Screened } from './useScreening.ts';
import './tree.css';

interface TreePictureProps {
  readonly screened: Screened;
  /** Memoised. */
  readonly model: TreeModel;
  /** As `writeZoom` gives it, or empty for a camera that frames the work. */
  readonly zoom: string;
  /** Without it the picture is only to be looked at. */
  readonly steering?: { onZoom(zoom: string): void; onVisit(index: bigint): void };
}

/** While the canvas shows a pane, this stands in it and names the visit that was last painted. */
const STAND_IN = el('g', { key: 'stand-in', class: 'stand-in' });

function nameVisits(picture: HTMLElement, shots: readonly Shot[]): void {
  picture.querySelectorAll('.stand-in').forEach((standIn, place) => {
    if (shots[place]?.frame) standIn.setAttribute('data-visit', `${shots[place].frame.index}`);
  });
}

/** One or two trees: vectors at rest, and while they move a canvas under the same legend and headings. */
export function TreePicture({ screened, model, zoom, steering }: TreePictureProps): ReactNode {
  const { screening, searches, moving } = screened;
  const [ref, width, height] = useSize();
  const theme = useTheme();
  const scale = useScale();
  const [pointer, setPointer] = useState<Point>();
  const surface = useMemo(() => ({ width, height, theme, paper: false }), [width, height, theme]);
  const figure = useMemo(
    () => (width > 0 ? layOutTrees(model, surface) : undefined),
    [model, surface, width],
  );

  const film = useRef<Film>(undefined);
  const painted = useRef<readonly Shot[]>([]);
  useLayoutEffect(() => {
    const picture = ref.current!;
    film.current = new Film((shots) => nameVisits(picture, (painted.current = shots)));
    picture.prepend(film.current.canvas);
    return film.current.close;
  }, [ref]);
  useLayoutEffect(() => nameVisits(ref.current!, painted.current), [ref, moving]);
  const onZoom = useEffectEvent((steered: string) => steering?.onZoom(steered));
  useLayoutEffect(() => {
    if (!figure) return;
    screening.showOn({
      film: film.current!,
      setting: { model, surface, density: scale * devicePixelRatio },
      paneWidths: figure.paneWidths,
      onZoom: (steered) => onZoom(steered),
    });
    return () => screening.showOn(undefined);
  }, [screening, figure, model, surface, scale]);
  useLayoutEffect(() => screening.zoomTo(zoom), [screening, zoom]);

  const shots = moving ? undefined : searches;
  const picture = useMemo(
    () =>
      figure &&
      toReact(figure.finish(figure.panes.map((pane, place) => (shots ? pane.draw(shots[place]) : STAND_IN)))),
    [figure, shots],
  );

  const placeAt = ({ x, y }: Point): number =>
    searches.length > 1 && (x > figure!.panes[0].box.right || y > figure!.panes[0].box.bottom) ? 1 : 0;
  const nodeAt = (at: Point): SceneNode | undefined =>
    figure?.panes[placeAt(at)].nodeAt(searches[placeAt(at)], at.x, at.y);
  const gestures = useGestures(
    ref,
    steering &&
      figure && {
        pan(pixels) {
          const { left, right } = figure.panes[0].box;
          screening.steer(({ camera }) => panCamera(camera, pixels / (right - left)));
        },
        zoom(octaves, about) {
          const { left, right } = figure.panes[placeAt(about)].box;
          screening.steer(({ camera }) =>
            zoomCamera(camera, octaves, Math.max(-0.5, (about.x - left) / (right - left) - 0.5)),
          );
        },
        tap(at) {
          const node = nodeAt(at);
          if (node) steering.onVisit(node.index);
        },
      },
  );
  const hovered = pointer && !moving && nodeAt(pointer);

  return (
    <div
      className="tree-picture"
      onPointerMove={
        steering && ((event) => setPointer(event.buttons === 0 ? pointIn(event, scale) : undefined))
      }
      onPointerLeave={() => setPointer(undefined)}
    >
      <div
        ref={ref}
        className={`chart canopy${steering ? ' steerable' : ''}${hovered ? ' picking' : ''}`}
        data-moving={moving}
        {...gestures}
      >
        {picture}
        {hovered && (
          <Tooltip at={pointer} width={width} height={height}>
            <b>Visit {abridged(hovered.index)}</b>
            <span>forms the sum {abridged(hovered.sum)}</span>
            <span>{plural(hovered.size, 'visit')} in its subtree</span>
          </Tooltip>
        )}
      </div>
    </div>
  );
}
