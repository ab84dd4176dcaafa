// Paints trees while they move, which would otherwise take most of each frame from the page.
import type { Surface } from '../charts/figure.ts';
import { paintOnCanvas } from '../charts/toCanvas.ts';
import type { Shot } from '../charts/tree/pane.ts';
import { layOutTrees, type TreeFigure, type TreeModel } from '../charts/tree/tree.ts';
import { exposeWorker } from './expose.ts';

export interface Setting {
  readonly model: TreeModel;
  readonly surface: Surface;
  /** Pixels of the canvas to each unit of the surface. */
  readonly density: number;
}

let context: OffscreenCanvasRenderingContext2D;
let setting: Setting;
let figure: TreeFigure;
let shots: Shot[] = [];

const api = {
  attach(canvas: OffscreenCanvas): void {
    context = canvas.getContext('2d', { alpha: false })!;
  },
  /** What is left out stays as it was: a scene takes longer to send than to paint. */
  paint(changes: readonly Partial<Shot>[], newSetting?: Setting): void {
    if (newSetting) [setting, figure] = [newSetting, layOutTrees(newSetting.model, newSetting.surface)];
    shots = changes.map((change, place) => ({ ...shots[place], ...change }));
    const { surface, density } = setting;
    const [width, height] = [surface.width, surface.height].map((side) => Math.round(side * density));
    if (context.canvas.width !== width || context.canvas.height !== height)
      Object.assign(context.canvas, { width, height });
    context.setTransform(density, 0, 0, density, 0, 0);
    context.globalAlpha = 1;
    context.fillStyle = surface.theme.surface;
    context.fillRect(0, 0, surface.width + 1, surface.height + 1);
    figure.panes.forEach((pane, place) =>
      paintOnCanvas(context, pane.draw(shots[place]), { fill: surface.theme.ink }),
    );
  },
};

export type PainterApi = typeof api;
exposeWorker(api);
