import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { type PrintStyle, printSvg } from '../../charts/print.ts';
import type { Draw } from '../common/Chart.tsx';
import { drawFigure, pixelsOf, svgAddress } from './savePng.ts';

const LABEL = 'The figure as it will be saved';
const CANVAS_DOTS_PER_INCH = 150;

/** An image, or a canvas where the host's content security policy forbids that image. */
export function FigurePreview({ draw, style }: { draw: Draw; style: PrintStyle }): ReactNode {
  const [isForbidden, setForbidden] = useState(false);
  const address = useMemo(() => svgAddress(printSvg(draw, style)), [draw, style]);
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (isForbidden) void drawFigure(canvas.current!, draw, style);
  }, [isForbidden, draw, style]);
  if (!isForbidden)
    return <img className="preview" src={address} alt={LABEL} onError={() => setForbidden(true)} />;
  const [width, height] = pixelsOf(style, CANVAS_DOTS_PER_INCH);
  return (
    <canvas ref={canvas} className="preview" role="img" aria-label={LABEL} width={width} height={height} />
  );
}
