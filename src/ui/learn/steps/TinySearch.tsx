import { type ReactNode, useState } from 'react';
import { toProblem } from '../../../core/search/instance.ts';
import { FIRST_EXAMPLE } from '../../../core/templates/presets.ts';
import { halfText } from '../../../formats/text/numberText.ts';
import { narrate } from '../../tree/narration.ts';
import { Transport } from '../../tree/Transport.tsx';
import { usePlayback } from '../../tree/usePlayback.ts';
import { usePlaybackKeys } from '../../tree/usePlaybackKeys.ts';
import { useScreening } from '../../tree/useScreening.ts';
import { LessonTree } from '../LessonTree.tsx';
import { METHOD } from '../paper.ts';
import { Step } from '../Step.tsx';

const PROBLEM = toProblem(FIRST_EXAMPLE, METHOD);

export function TinySearch(): ReactNode {
  const screened = useScreening(PROBLEM);
  const playback = usePlayback(screened, ...useState(1n));
  usePlaybackKeys(playback);
  const [{ facts, frame }] = screened.searches;
  return (
    <Step
      task="Play it, or step through."
      controls={<Transport playback={playback} />}
      done={!!frame?.hits}
      perform={playback.toggle}
      hushed={playback.playing}
      response={facts && frame && `Visit ${frame.index}: ${narrate(PROBLEM, frame, facts.recursions)}`}
      picture={
        <LessonTree
          screened={screened}
          headings={[`The six blocks, target ${halfText(PROBLEM.twiceTarget)}`]}
        />
      }
    >
      Each visit tests one number on the pile; its box shows that sum. Then the search goes on without the
      number, and with it. Past the target, “with” is <span className="cut">cut</span>. On the target, it{' '}
      <span className="halt">halts</span>.
    </Step>
  );
}
