import { type ReactNode, useId, useState } from 'react';
import { type Sharing, sharingOf } from '../../formats/project/sharing.ts';
import { homeAddress } from '../../state/hosting.ts';
import { currentProject } from '../../state/project.ts';
import { copy } from '../common/clipboard.ts';
import { SharePanel } from './SharePanel.tsx';

/** One press copies the link, and shows the other ways to hand over what is on screen. */
export function Share(): ReactNode {
  const panel = useId();
  const [shared, setShared] = useState<Sharing & { copied: boolean }>();
  const share = async (): Promise<void> => {
    const sharing = sharingOf(currentProject(), homeAddress());
    setShared({ ...sharing, copied: !!sharing.link && (await copy(sharing.link)) });
  };
  return (
    <>
      <button
        className="hide-when-presenting"
        popoverTarget={panel}
        popoverTargetAction="show"
        onClick={() => void share()}
      >
        Share
      </button>
      <section id={panel} popover="auto" className="share" aria-label="Share">
        {shared && <SharePanel {...shared} id={panel} />}
      </section>
    </>
  );
}
