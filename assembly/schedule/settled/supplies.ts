import { Board, others } from './board';
import { NEVER, Terms } from './terms';

const NOISE = 1e-7;

/** The power limits on a board. A step that pauses over off time counts as drawing all through it. */
export class Supplies {
  private readonly terms: Terms;

  constructor(private readonly board: Board) {
    this.terms = board.terms;
  }

  /** `start` if the place can work from then to `end`; else a later time before which it cannot start. */
  clearFrom(place: i32, start: i32, end: i32): i32 {
    const terms = this.terms;
    for (let supply = 0; supply < terms.supplyKw.length; supply++) {
      const row = supply * terms.problem.machineCount;
      let own = place >= 0 ? terms.draws[row + place] : 0;
      for (let rest = min(place, 0); rest != 0; rest = others(rest))
        own += terms.draws[row + terms.problem.sharing[ctz(-rest)]];
      if (own == 0) continue;
      // What overdraws a supply by itself gets the supply to itself.
      const clear = this.withRoom(row, max(0, terms.supplyKw[supply] - own), place, start, end);
      if (clear != start) return clear;
    }
    return start;
  }

  private withRoom(row: i32, room: f64, place: i32, start: i32, end: i32): i32 {
    const board = this.board;
    const terms = this.terms;
    const begun = terms.begun;
    for (let time = start; time < end;) {
      let load = 0.0;
      let firstEnd = NEVER;
      let nextStart = NEVER;
      for (let machine = 0; machine < board.lanes.length; machine++) {
        const kw = terms.draws[row + machine];
        if (kw == 0 || machine == place) continue;
        const lane = board.lanes[machine];
        const at = lane.after(time);
        let from = at < lane.count ? board.start[lane.tasks[at]] : NEVER;
        let to = at < lane.count ? board.end[lane.tasks[at]] : NEVER;
        const window = begun.windowAfter(machine, time);
        if (window < begun.first[machine + 1] && max(begun.from[window], time) < max(from, time + 1)) {
          from = min(from, begun.from[window]);
          to = begun.to[window];
        }
        if (from > time) nextStart = min(nextStart, from);
        else {
          load += kw;
          firstEnd = min(firstEnd, to);
        }
      }
      if (load > room + NOISE) return firstEnd;
      time = min(nextStart, firstEnd);
    }
    return start;
  }
}
