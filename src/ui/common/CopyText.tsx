import { type ReactNode, useState } from 'react';

/** Text to take elsewhere. It can be selected too, for a browser that will not copy. */
export function CopyText({
  label,
  text,
  isCode = false,
}: {
  label: string;
  text: string;
  isCode?: boolean;
}): ReactNode {
  const [outcome, setOutcome] = useState<{ of: string; word: string }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ of: text, word: 'Copied.' });
    } catch {
      setOutcome({ of: text, word: 'This browser would not copy it. Select the text.' });
    }
  };
  return (
    <div className="copy-text">
      <p>{isCode ? <code>{text}</code> : text}</p>
      <div className="row">
        <button onClick={() => void copy()}>{label}</button>
        <span className="note" role="status">
          {outcome?.of === text && outcome.word}
        </span>
      </div>
    </div>
  );
}
