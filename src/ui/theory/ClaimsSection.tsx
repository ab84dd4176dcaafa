import { type ReactNode, useMemo } from 'react';
import { CLAIM_SAMPLE, type Claims } from '../../core/claims/claims.ts';
import { freshSeed } from '../../state/cohortEdits.ts';
import { setView, useView } from '../../state/view.ts';
import { openExperiment } from '../../state/project.ts';
import { Failure } from '../common/Failure.tsx';
import { useCurrentExperiment } from '../common/hooks.ts';
import { ChangeSearchButton } from '../method/ChangeSearchButton.tsx';
import { type Task, useComputed } from '../common/useComputed.ts';
import { NumbersButton } from '../export/NumbersButton.tsx';
import { type ClaimText, claimTexts } from './claimText.ts';
import { LearnLink } from './LearnLink.tsx';

const SIGNS = { holds: '●', partly: '◐', 'does not hold': '○', 'left open': '?' };

export function ClaimsSection(): ReactNode {
  const { method, seed: ownSeed } = useCurrentExperiment();
  const seed = useView((view) => view.claimSeed) || ownSeed;
  const { value, latest, failure, retry } = useComputed(
    useMemo((): Task<Claims> => (api) => api.checkClaims(seed, method, method.budget), [seed, method]),
  );
  const claims = latest ? claimTexts(latest, method.budget) : [];
  const open = ({ experiment, view }: ClaimText): void =>
    openExperiment(
      {
        imports: [],
        instances: CLAIM_SAMPLE,
        seed,
        method: { ...method, algorithm: 'paper' },
        ...experiment,
      },
      { cohort: experiment.templates.at(-1)!.id, scale: 'linear', ...view },
    );
  return (
    <section aria-busy={!value}>
      <h3 id="claims" tabIndex={-1}>
        6. The paper’s claims, checked live
      </h3>
      <p>
        A <b>template</b> says how many bits each number of an instance gets. The paper has seven, each with
        12 numbers. They run from ST3, where one number is far longer than the rest, through the scale-free
        ST0, to ST−3, which is <b>flat</b>: its numbers are all about as long. The target is half the total.
        You can compare them in <LearnLink step="guess" />.
      </p>
      <p>
        Your browser tests each claim on {CLAIM_SAMPLE} random instances of each template. We have neither the
        authors’ code nor their 70 instances, so we inferred the rules of their search and chose the tests
        ourselves. A claim that fails here may have been true of their run.
      </p>
      <div className="row">
        <ChangeSearchButton />
        <button onClick={() => setView({ claimSeed: freshSeed() })}>New random instances</button>
        <NumbersButton
          name="claims"
          table={
            value &&
            (() => [
              ['claim', 'verdict', 'evidence', 'test'],
              ...claims.map(({ claim, verdict, evidence, test }) => [claim, verdict, evidence, test]),
            ])
          }
        />
        <span className="note">seed {seed}</span>
      </div>
      <Failure failure={failure} retry={retry} />
      <ul className="claims">
        {claims.map((each) => (
          <li key={each.claim}>
            <b className="verdict" data-verdict={value && each.verdict}>
              {value ? (
                <>
                  <span aria-hidden>{SIGNS[each.verdict]}</span> {each.verdict}
                </>
              ) : (
                'checking…'
              )}
            </b>
            <div>
              <b>{each.claim}</b>
              <p style={value ? undefined : { visibility: 'hidden' }}>{each.evidence}</p>
              <p className="note">{each.test}</p>
            </div>
            <button aria-label={`Show it: ${each.claim}`} onClick={() => open(each)}>
              Show it
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
