import type { ReactNode } from 'react';
import { dismiss, useNotices } from '../../state/notices.ts';
import { IconButton } from '../common/IconButton.tsx';

export function Notices(): ReactNode {
  const { notices } = useNotices();
  return (
    <div className="notices" aria-live="polite">
      {notices.map(({ topic, text, problem, action }) => (
        <div
          key={topic}
          role={problem ? 'alert' : 'status'}
          className={problem ? 'notice problem' : 'notice'}
        >
          <span>{text}</span>
          {action && (
            <button
              onClick={() => {
                dismiss(topic);
                action.run();
              }}
            >
              {action.label}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(topic)} />
        </div>
      ))}
    </div>
  );
}
