/** Runs one call at a time. Of those made meanwhile only the newest is run, so dragging a slider builds up no queue. */
export function newestOnly<Question>(
  ask: (question: Question) => Promise<void>,
  fail: (error: unknown) => void,
): (question: Question) => void {
  let waiting: [Question] | undefined;
  let busy = false;
  return async (newest) => {
    waiting = [newest];
    if (busy) return;
    busy = true;
    try {
      while (waiting) {
        const [question] = waiting;
        waiting = undefined;
        await ask(question);
      }
    } catch (error) {
      fail(error);
    }
    busy = false;
  };
}
