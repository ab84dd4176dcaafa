import type { ReactNode } from 'react';
import { WHOLE_TREE_ZOOM } from '../../charts/tree/camera.ts';
import { Failure } from '../common/Failure.tsx';
import { TreePicture } from '../tree/TreePicture.tsx';
import type { Screened } from '../tree/useScreening.ts';
import { useTreeModel } from '../tree/useTreeModel.ts';

/** The camera stays on the whole tree, since the lesson is about how much of it is visited. */
export function LessonTree({
  screened,
  headings,
}: {
  screened: Screened;
  headings: readonly string[];
}): ReactNode {
  const { searches, screening } = screened;
  return (
    <>
      <Failure failure={searches.find(({ failure }) => failure)?.failure} retry={screening.retry} />
      <TreePicture screened={screened} model={useTreeModel(searches, headings)} zoom={WHOLE_TREE_ZOOM} />
    </>
  );
}
