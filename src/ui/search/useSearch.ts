import type { Remote } from 'comlink';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { Problem } from '../../core/instance.ts';
import type { Frame } from '../../core/tree/frame.ts';
import type { Curve } from '../../core/tree/landmarks.ts';
import type { Scene, SceneWindow } from '../../core/tree/scene.ts';
import { messageOf } from '../../formats/inputError.ts';
import type { WorkerPool } from '../../worker/pool.ts';
import type { TreeApi, TreeFacts } from '../../worker/tree.worker.ts';
import { curveWorker } from '../../worker/treePools.ts';

type Pool = WorkerPool<TreeApi>;
type Question<Value> = (api: Remote<TreeApi>, problem: Problem) => Promise<Value>;

/** One problem, and one attempt at it. Answers for another scope are never shown. */
export interface Scope {
  readonly problem: Problem;
  readonly pool: Pool;
  fail(message: string): void;
}

/** Keeps one question in flight and then asks the newest, so a fast scrub never builds up a queue. */
function useNewest<Value>(
  scope: Scope | undefined,
  question: Question<Value> | undefined,
  pool = scope?.pool,
): Value | undefined {
  const [answer, setAnswer] = useState<{ scope: Scope; value: Value }>();
  const ask = useRef<(question: Question<Value>) => void>(undefined);
  useEffect(() => {
    if (!scope || !pool) return;
    const control = new AbortController();
    let waiting: Question<Value> | undefined;
    let busy = false;
    ask.current = async (newest) => {
      waiting = newest;
      if (busy) return;
      busy = true;
      try {
        while (waiting) {
          const asked = waiting;
          waiting = undefined;
          setAnswer({ scope, value: await pool.run((api) => asked(api, scope.problem), control.signal) });
        }
      } catch (error) {
        if (!control.signal.aborted) scope.fail(messageOf(error));
      }
      busy = false;
    };
    return () => control.abort();
  }, [scope, pool]);
  useEffect(() => void (scope && question && ask.current?.(question)), [scope, question]);
  return answer && answer.scope === scope ? answer.value : undefined;
}

const FACTS: Question<TreeFacts | null> = (api, problem) => api.facts(problem);
const CURVE: Question<Curve> = (api, problem) => api.curve(problem);

export interface Search {
  /** Undefined until the search is counted. */
  readonly scope: Scope | undefined;
  /** Null where the instance is beyond reach. */
  readonly facts: TreeFacts | null | undefined;
  readonly frame: Frame | undefined;
  readonly curve: Curve | undefined;
  readonly failure: string | undefined;
  retry(): void;
}

export function useSearch(pool: Pool, problem: Problem | undefined, index: bigint): Search {
  const [failed, setFailed] = useState<{ problem: Problem; message: string }>();
  const [attempt, setAttempt] = useState(0);
  const scope = useMemo(
    () => problem && { problem, pool, attempt, fail: (message: string) => setFailed({ problem, message }) },
    [problem, pool, attempt],
  );
  const facts = useNewest(scope, FACTS);
  const counted = facts ? scope : undefined;
  const frame = useNewest(
    counted,
    useMemo((): Question<Frame> => (api, asked) => api.frame(asked, index), [index]),
  );
  const curve = useNewest(frame && counted, CURVE, curveWorker);
  const retry = (): void => {
    setFailed(undefined);
    setAttempt(attempt + 1);
  };
  return {
    scope: counted,
    facts,
    frame,
    curve,
    retry,
    failure: failed && failed.problem === problem ? failed.message : undefined,
  };
}

export function useScene(scope: Scope | undefined, { level, slot, finest }: SceneWindow): Scene | undefined {
  return useNewest(
    scope,
    useMemo(
      (): Question<Scene> => (api, problem) => api.scene(problem, { level, slot, finest }),
      [level, slot, finest],
    ),
  );
}
