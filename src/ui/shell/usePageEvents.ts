import { useEffect, useState } from 'react';
import { stepHistory } from '../../state/experiment.ts';
import { isTyping } from '../common/keys.ts';
import { openImport } from '../files/dialogs.ts';

const carriesFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');

/** Undo keys, and paste or drop anywhere on the page. Says whether a file is being dragged over it. */
export function usePageEvents(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const control = new AbortController();
    const on = <Type extends keyof WindowEventMap>(
      type: Type,
      handle: (event: WindowEventMap[Type]) => void,
    ): void => addEventListener(type, handle, { signal: control.signal });
    on('keydown', (event) => {
      const key = event.key?.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping(event.target)) return;
      event.preventDefault();
      stepHistory(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    });
    on('paste', ({ target, clipboardData }) => {
      const text = clipboardData?.getData('text');
      // A spreadsheet copies its cells both as text and as a picture.
      if (clipboardData && !isTyping(target))
        openImport(text ? { text } : { files: [...clipboardData.files] });
    });
    on('dragover', (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setDragging(true);
    });
    on('dragleave', (event) => event.relatedTarget ?? setDragging(false));
    on('drop', (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setDragging(false);
      openImport({ files: [...event.dataTransfer!.files] });
    });
    return () => control.abort();
  }, []);
  return dragging;
}
