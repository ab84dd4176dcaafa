import { type ReactNode, useState } from 'react';
import { drawTrees } from '../../charts/tree/tree.ts';
import { REACH } from '../../core/count/effort.ts';
import { abridged } from '../../formats/text/numberText.ts';
import { setView, useView } from '../../state/view.ts';
import type { Draw } from '../common/Chart.tsx';
import { Segmented } from '../common/choices.tsx';
import { Failure } from '../common/Failure.tsx';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { narrate } from '../tree/narration.ts';
import { TreePicture } from '../tree/TreePicture.tsx';
import type { Playback } from '../tree/usePlayback.ts';
import type { Screened } from '../tree/useScreening.ts';
import { headingOf, useTreeModel } from '../tree/useTreeModel.ts';
import { CameraControls } from './CameraControls.tsx';
import { GifDialog } from './GifDialog.tsx';
import { PlaybackBar } from './PlaybackBar.tsx';
import { searchNotes, type Subject } from './subjects.ts';

interface TreeCardProps {
  readonly subjects: readonly Subject[];
  readonly screened: Screened;
  readonly playback: Playback;
}

export function TreeCard({ subjects, screened, playback }: TreeCardProps): ReactNode {
  const { screening, searches } = screened;
  const layout = useView((view) => (view.layout === 'sums' ? 'tree' : view.layout));
  const zoom = useView((view) => view.zoom);
  const headings = subjects.map(({ name }, place) => headingOf(name, searches[place]));
  const model = useTreeModel(searches, headings, layout, searchNotes(subjects));
  const draw: Draw = (surface) =>
    drawTrees(
      { ...model, notes: `After visit ${abridged(playback.index)}. ${model.notes}` },
      searches,
      surface,
    );
  const [recording, setRecording] = useState(false);
  const recursions = searches.flatMap(({ facts }) => facts?.recursions ?? []);
  const isCounted = recursions.length === searches.length;

  return (
    <section className="card tree" aria-label="The search tree">
      <Failure failure={searches.find(({ failure }) => failure)?.failure} retry={screening.retry} />
      <div className="stage">
        <TreePicture
          {...{ screened, model, zoom }}
          steering={{ onZoom: (steered) => setView({ zoom: steered }), onVisit: playback.seek }}
        />
        <div className="sentences">
          {searches.map(({ problem, facts, frame }, place) =>
            facts === null ? (
              <p key={place} role="alert" className="failure">
                {subjects[place].name} is beyond exact reach, so its tree cannot be shown. {REACH}
              </p>
            ) : (
              <p key={place} className="narration" aria-live={playback.playing ? 'off' : 'polite'}>
                {searches.length > 1 && <b>{subjects[place].name}: </b>}
                {facts && frame && narrate(problem, frame, facts.recursions)}
              </p>
            ),
          )}
        </div>
        {searches.some(({ facts }) => facts !== null) && (
          <PlaybackBar playback={playback} screened={screened}>
            <CameraControls screening={screening} />
          </PlaybackBar>
        )}
      </div>
      <div className="row hide-when-presenting">
        <details className="caption">
          <summary>How to read the tree</summary>
          <p className="note">
            Each row decides one number, in or out. Each node is one visit, and shows the sum with that number
            in. A shaded gap is as wide as the work it spares. Scroll or pinch to zoom, drag to pan, click a
            node to go there. Keys: space, ← →, Home, End, − +.
          </p>
        </details>
        <Segmented
          label="Layout"
          value={layout}
          options={{ tree: 'Node-link', icicle: 'Icicle' }}
          onChange={(chosen) => setView({ layout: chosen })}
        />
        <ExportButtons main name="search-tree" draw={searches.some(({ scene }) => scene) ? draw : undefined}>
          <button disabled={!isCounted} onClick={() => setRecording(true)}>
            GIF…
          </button>
        </ExportButtons>
      </div>
      {recording && isCounted && <GifDialog {...{ model, recursions }} onClose={() => setRecording(false)} />}
    </section>
  );
}
