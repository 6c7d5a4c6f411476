// From a day of a plan on screen to HiGHS, and back to tickets.
import type { Highs } from 'highs';
import type { Day } from '../../foundry/calendar';
import type { Scenario } from '../../foundry/scenario';
import { linkedWith, sameSpot, sameTicket, ticketsOf, type Ticket } from '../../foundry/tickets';
import type { Furnaces, Searches } from '../../planners/by-hand/arrange';
import type { ReadyPieces } from '../../planners/by-hand/ready';
import { onlyPlaceOf } from '../../planners/by-hand/rules';
import { wishesOf } from '../../planners/by-hand/wishes';
import { DayFurnaces as MeltFurnaces } from '../../planners/melt/by-hand/day-furnaces';
import { heatOfTicket } from '../../planners/melt/tickets';
import { meltFormulation } from '../../planners/melt/milp';
import type { Heat, MeltPlan, MeltProblem } from '../../planners/melt/problem';
import { backlogOf } from '../../planners/melt/from-scenario/backlog';
import { dayProblem } from '../../planners/melt/from-scenario/day-problem';
import { atOnce } from '../../planners/steps';
import { DayFurnaces as TreatFurnaces } from '../../planners/treat/day-furnaces';
import { treatFormulation } from '../../planners/treat/milp';
import { treatProblem } from '../../planners/treat/plan';
import type { TreatPlan, TreatProblem } from '../../planners/treat/problem';
import type { Admits } from '../../planners/proof/charges';
import { ModelTooLarge, type Formulation } from '../../planners/proof/model';
import type { Proof } from '../../planners/proof/proof';
import { beats, solveWithHighs, type Standing } from './solve';

export interface Claim {
  department: 'melt' | 'treat';
  scenario: Scenario;
  /** The plan's days up to the one to prove, which is the last. */
  days: Day[];
  /** The plan's, of any day. They must answer the scenario as it is. */
  tickets: Ticket[];
  /** For loads: the pieces that the one plan has ready. */
  ready?: ReadyPieces[];
  seconds: number;
}

const UNSCORED = { score: 0, bound: 0 };

/** `tell` hears of each step forward, so that the caller has a result whenever it ends the thread. */
export async function proveDay(highs: Highs, claim: Claim, tell: (proof: Proof) => void): Promise<Proof> {
  const prover = new DayProver(highs, claim, tell);
  try {
    await (claim.department === 'melt' ? prover.melt() : prover.treat());
    return prover.proof;
  } catch (error) {
    if (error instanceof ModelTooLarge) return { ...prover.proof, ending: 'tooLarge' };
    throw error;
  }
}

class DayProver {
  proof: Proof = { ending: 'allHeld', held: 0, score: 0 };
  private readonly day: Day;
  private held: Ticket[] = [];
  private free: Ticket[] = [];
  private admits: Admits = () => true;

  constructor(
    private readonly highs: Highs,
    private readonly claim: Claim,
    private readonly tell: (proof: Proof) => void,
  ) {
    this.day = claim.days.at(-1)!;
  }

  melt(): Promise<void> {
    const backlog = backlogOf(this.claim.scenario);
    const heatsOf = (tickets: Ticket[]): Heat[] => tickets.map((ticket) => heatOfTicket(backlog, ticket));
    const earlier = this.claim.days.slice(0, -1).map((day) => ({ day, heats: heatsOf(this.openOn(day)) }));
    const problem = atOnce(dayProblem(backlog, earlier, this.day));
    const main: Searches<MeltProblem, MeltPlan>['main'] = async (part, ticketsIn) => {
      // The part takes a held spot for a furnace that is down, which would let castings be shared needlessly.
      const formulation = meltFormulation({ ...part, furnaces: problem.furnaces }, this.held, this.admits);
      const planOf = (values: Float64Array): Heat[] => furnaces.washed(formulation.planOf(values), this.held);
      this.solve({ ...formulation, planOf }, heatsOf(this.free), (heats) =>
        ticketsIn({ heats, ...UNSCORED }),
      );
      return { heats: [], ...UNSCORED };
    };
    const furnaces: MeltFurnaces = new MeltFurnaces(backlog, problem, this.day, {
      main,
      brief: (part) => main(part, () => []),
    });
    return this.fill(furnaces);
  }

  treat(): Promise<void> {
    const { scenario, ready } = this.claim;
    const main: Searches<TreatProblem, TreatPlan>['main'] = async (part, ticketsIn) => {
      const start = this.free.map((ticket) => furnaces.loadOf(ticket));
      this.solve(treatFormulation(part, this.admits), start, (loads) => ticketsIn({ loads, ...UNSCORED }));
      return { loads: [], ...UNSCORED };
    };
    const furnaces: TreatFurnaces = new TreatFurnaces(
      scenario,
      treatProblem(scenario, this.day, ready).problem,
      this.day,
      {
        main,
        brief: (part) => main(part, () => []),
      },
    );
    return this.fill(furnaces);
  }

  /** The planner's own way to the part of the day that people have left free. */
  private async fill(furnaces: Furnaces): Promise<void> {
    const { scenario, department, days } = this.claim;
    const { pins, kept } = wishesOf(scenario, department, this.day, undefined, days.at(-2));
    const tickets = this.openOn(this.day);
    const isSettled = (ticket: Ticket): boolean =>
      !!furnaces.tooLight(ticket) ||
      [...pins, ...kept].some(
        (other) =>
          sameSpot(other, ticket) &&
          other.items.some(({ line }) => ticket.items.some((item) => item.line === line)),
      );
    this.held = tickets.filter((ticket) => linkedWith(ticket, tickets).some(isSettled));
    this.free = tickets.filter((ticket) => !this.held.includes(ticket));
    this.admits = (line, furnace) =>
      (onlyPlaceOf(furnaces.lines.get(line), department) ?? furnace) === furnace;
    this.proof = { ...this.proof, held: this.held.length };
    if (this.held.length < furnaces.spots.length) await furnaces.fill(this.held, { isMain: true });
  }

  private solve<Item>(
    formulation: Formulation<Item[]>,
    start: Item[],
    ticketsIn: (plan: Item[]) => Ticket[],
  ): void {
    const ours = formulation.meritOf(start);
    const onProgress = (best: Standing<Item[]>): void => {
      this.proof = {
        ending: best.isOptimal ? 'optimal' : 'timeUp',
        held: this.held.length,
        score: ours.score,
        bound: Number.isFinite(best.bound) ? Math.max(best.bound, best.score) : undefined,
        better: beats(best, ours)
          ? {
              tickets: [...this.held, ...ticketsIn(best.plan)],
              score: best.score,
              moreAsked: best.asked - ours.asked,
            }
          : undefined,
      };
      this.tell(this.proof);
    };
    onProgress({ plan: start, ...ours, bound: Infinity, isOptimal: false, seconds: 0 });
    onProgress(solveWithHighs(this.highs, formulation, { seconds: this.claim.seconds, start, onProgress }));
  }

  private openOn(day: Day): Ticket[] {
    const { scenario, department, tickets } = this.claim;
    const done = ticketsOf(scenario.done, department, day);
    return ticketsOf(tickets, department, day).filter(
      (ticket) => !done.some((other) => sameTicket(other, ticket)),
    );
  }
}
