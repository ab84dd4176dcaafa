// One or two searches on one clock. It runs outside React, which hears from it a few times a second at most.
import { createStore } from 'zustand';
import { type Camera, readZoom, writeZoom } from '../../charts/tree/camera.ts';
import type { Problem } from '../../core/search/instance.ts';
import { clamp, smaller } from '../../core/integers.ts';
import type { Landmark } from '../../core/tree/landmarks.ts';
import type { Setting } from '../../worker/painter.worker.ts';
import { treeWorkers } from '../../worker/treePools.ts';
import type { Film } from './film.ts';
import { FollowedSearch, type Search } from './followedSearch.ts';

/** Words cannot be read faster than this, so that is how often they follow a picture that moves. */
const TELLING_MILLISECONDS = 140;
const REST_MILLISECONDS = 160;
const MICROSECONDS = 1_000_000n;

export interface Showing {
  readonly searches: readonly Search[];
  /** The canvas shows the trees. At rest they are vectors. */
  readonly moving: boolean;
}

export interface Run {
  /** Visits a second. */
  readonly speed: bigint;
  readonly last: bigint;
  onVisit(index: bigint): void;
}

export interface Screen {
  readonly film: Film;
  readonly setting: Setting;
  readonly paneWidths: readonly number[];
  onZoom?(zoom: string): void;
}

export class Screening {
  readonly showing = createStore<Showing>(() => ({ searches: [], moving: false }));
  index = 1n;
  private searches: FollowedSearch[] = [];
  private screen?: Screen;
  private run?: Run;
  /** Visits that the clock owes, in millionths. */
  private owed = 0n;
  private zoom = '';
  private request?: number;
  private restTimer?: ReturnType<typeof setTimeout>;
  private tickedAt = -Infinity;
  private toldAt = -Infinity;

  /** A search that is already there goes on undisturbed, unless it has failed. */
  follow(problems: readonly Problem[]): void {
    const before = this.searches;
    this.searches = problems.map((problem, place) => {
      if (before[place]?.problem === problem && !before[place].now.failure) return before[place];
      before[place]?.close();
      const search = new FollowedSearch(problem, treeWorkers[place], this.wake);
      search.show(this.index);
      if (this.zoom) search.steer(readZoom(this.zoom, place, problem.numbers.length));
      return search;
    });
    before.slice(problems.length).forEach((search) => search.close());
    this.tell(false);
  }

  readonly retry = (): void => this.follow(this.searches.map(({ problem }) => problem));

  showOn(screen: Screen | undefined): void {
    this.screen = screen;
    this.wake();
  }

  seek(index: bigint): void {
    this.index = index;
    for (const search of this.searches) search.show(index);
  }

  /** Undefined pauses. */
  play(run: Run | undefined): void {
    this.run = run;
    this.owed = 0n;
    this.wake();
  }

  /** The next such visit in either search. */
  async next(landmark: Landmark): Promise<bigint | undefined> {
    const answers = await Promise.all(this.searches.map((search) => search.next(landmark)));
    const found = answers.filter((answer) => answer !== undefined);
    return found.length > 0 ? found.reduce(smaller) : undefined;
  }

  /** The visit after the current one's subtree, in the first search that still runs. */
  afterSubtree(): bigint {
    const frame = this.searches.find(({ now }) => now.facts && this.index < now.facts.recursions)?.now.frame;
    return frame ? frame.index + frame.size : this.index;
  }

  /** `zoom` is as `writeZoom` gives it; empty hands the cameras back. */
  zoomTo(zoom: string): void {
    if (zoom === this.zoom) return;
    this.zoom = zoom;
    this.searches.forEach((search, place) => {
      if (zoom) search.steer(readZoom(zoom, place, search.problem.numbers.length));
      else search.steered = false;
    });
    this.wake();
  }

  steer(move: (search: Search) => Camera): void {
    for (const search of this.searches) search.steer(move(search.now));
    this.wake();
  }

  close(): void {
    this.run = undefined;
    this.follow([]);
    cancelAnimationFrame(this.request!);
    clearTimeout(this.restTimer);
    this.request = this.restTimer = undefined;
    // A large tree's sums take hundreds of megabytes.
    treeWorkers.forEach((pool) => pool.release());
  }

  private readonly wake = (): void => void (this.request ??= requestAnimationFrame(this.tick));

  private readonly tick = (now: number): void => {
    this.request = undefined;
    const awake = this.restTimer !== undefined;
    // A tab that was hidden goes on from where it was.
    const elapsed = awake ? clamp(now - this.tickedAt, 1, 250) : 16;
    this.tickedAt = now;
    const { run, screen, searches } = this;
    if (run) this.advance(run, elapsed);
    const gliding = searches.filter((search) => search.glide(elapsed)).length > 0;
    const painting = screen?.paneWidths.length === searches.length;
    if (painting) {
      searches.forEach((search, place) => search.look(screen.paneWidths[place]));
      this.paint(screen);
    }

    const shown = this.showing.getState();
    const arriving = searches.some(
      ({ now: { scene, facts } }, place) => facts !== null && !(scene && shown.searches[place].scene),
    );
    const moving = painting && screen.film.ready && !arriving && (awake || gliding || run !== undefined);
    const news = searches.some(({ now: { frame } }, place) => frame !== shown.searches[place].frame);
    const due = now - this.toldAt > TELLING_MILLISECONDS && (news || !moving);
    if (due || moving !== shown.moving || !awake || (arriving && !run)) this.tell(moving);
    if (run || gliding) this.wake();
    clearTimeout(this.restTimer);
    this.restTimer = setTimeout(this.rest, REST_MILLISECONDS);
  };

  private advance(run: Run, milliseconds: number): void {
    this.owed += run.speed * BigInt(Math.round(1000 * milliseconds));
    this.seek(smaller(this.index + this.owed / MICROSECONDS, run.last));
    this.owed %= MICROSECONDS;
    if (this.index === run.last) run.onVisit(run.last);
  }

  private painted?: { readonly screen: Screen; readonly shots: readonly Search[] };

  private paint(screen: Screen): void {
    const shots = this.searches.map(({ now }) => now);
    if (this.painted?.screen === screen && shots.every((shot, place) => shot === this.painted!.shots[place]))
      return;
    this.painted = { screen, shots };
    screen.film.show({ setting: screen.setting, shots });
  }

  private readonly rest = (): void => {
    if (this.request !== undefined) return;
    this.restTimer = undefined;
    this.tell(false);
  };

  private tell(moving: boolean): void {
    this.toldAt = this.tickedAt;
    const searches = this.searches.map(({ now }) => now);
    this.showing.setState({ searches, moving });
    this.run?.onVisit(this.index);
    if (!this.searches.some(({ steered }) => steered)) return;
    const zoom = writeZoom(searches.map(({ camera }) => camera));
    if (zoom !== this.zoom) this.screen?.onZoom?.((this.zoom = zoom));
  }
}
