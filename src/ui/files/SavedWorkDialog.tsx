import { type ReactNode, useState } from 'react';
import { writeLink } from '../../formats/work/link.ts';
import { deleteSavedWork, listSavedWork, type SavedWork } from '../../state/savedWork.ts';
import { currentWork, openSavedLink } from '../../state/work.ts';
import { Dialog } from '../common/Dialog.tsx';
import { closeDialogs } from './dialogs.ts';

export function SavedWorkDialog(): ReactNode {
  const [records, setRecords] = useState(listSavedWork);
  const [doomed, setDoomed] = useState<string>();
  const remove = (record: SavedWork): void => {
    if (doomed !== record.key) return setDoomed(record.key);
    void deleteSavedWork(record, writeLink(currentWork())).then(() => setRecords(listSavedWork()));
  };
  return (
    <Dialog title="Saved work" onClose={closeDialogs}>
      <p className="note">
        {records.length > 0
          ? 'Kept in this browser as you work, newest first.'
          : 'Nothing yet. Every change you make is kept here, in this browser.'}
      </p>
      <ul className="saved">
        {records.map((record) => (
          <li key={record.key}>
            <span>
              {record.title}
              <br />
              <span className="note">{new Date(record.savedAt).toLocaleString()}</span>
            </span>
            <button onClick={() => void openSavedLink(record.link).then(closeDialogs)}>Open</button>
            <button onClick={() => remove(record)}>
              {doomed === record.key ? 'Really delete' : 'Delete'}
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
