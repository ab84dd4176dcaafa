import type { ReactNode } from 'react';
import type { Sharing } from '../../formats/project/sharing.ts';
import { CopyText } from '../common/CopyText.tsx';
import { savePage } from '../export/savePage.ts';

/** `id` is that of the popover that holds it. */
export function SharePanel({
  link,
  obstacle,
  frame,
  copied,
  id,
}: Sharing & { copied: boolean; id: string }): ReactNode {
  return (
    <>
      {link && (
        <h2>
          <span role="status">{copied ? 'Link copied.' : 'Copy this link'}</span>
        </h2>
      )}
      {link && !copied && <CopyText isCode label="Copy the link" text={link} />}
      {obstacle && (
        <div className="remark">
          <p>{obstacle} Send a page instead: one file that opens on what you see, and needs no network.</p>
          <button
            className="primary"
            popoverTarget={id}
            popoverTargetAction="hide"
            onClick={() => void savePage()}
          >
            Save as a page
          </button>
        </div>
      )}
      <h2>Embed this view</h2>
      <p className="note">Paste this into a course page{link ? '' : ', and put the saved page beside it'}.</p>
      <CopyText isCode label="Copy the code" text={frame} />
    </>
  );
}
