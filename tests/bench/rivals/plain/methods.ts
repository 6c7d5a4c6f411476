// The textbook methods that the papers compare themselves with.
import type { Trial } from './keys';

const POPULATION = 40;
const CROSSOVER_RATE = 0.9;
/** Akay and Karaboga's share of keys to move. Half the bees use it, as one key at a time is slow among hundreds. */
const MODIFICATION_RATE = 0.4;
/** Clerc and Kennedy's constriction. */
const [INERTIA, PULL] = [0.7298, 1.49618];
const TOP_SPEED = 0.5;

const clamp = (value: number, least: number, most: number) =>
  value < least ? least : value > most ? most : value;

/** Generations with binary tournaments, uniform crossover, one key in `size` drawn anew, and the best kept. */
function geneticAlgorithm(trial: Trial) {
  const { size } = trial;
  let { members, costs } = trial.population(POPULATION);
  let [children, childCosts] = [members.map((keys) => keys.slice()), costs.slice()];
  const parent = () => {
    const [one, other] = [trial.below(POPULATION), trial.below(POPULATION)];
    return members[costs[one]! <= costs[other]! ? one : other]!;
  };
  const keysPassed = () => Math.floor(Math.log(1 - trial.share()) / Math.log(1 - 1 / Math.max(2, size)));
  while (!trial.isOver) {
    children[0]!.set(trial.best);
    childCosts[0] = trial.bestCost;
    for (let place = 1; place < POPULATION; place++) {
      const child = children[place]!;
      child.set(parent());
      if (trial.share() < CROSSOVER_RATE) {
        const father = parent();
        for (let key = 0, coins = 0; key < size; key++, coins >>= 1) {
          if (key % 30 === 0) coins = trial.below(2 ** 30);
          if (coins & 1) child[key] = father[key]!;
        }
      }
      for (let key = keysPassed(); key < size; key += 1 + keysPassed()) child[key] = trial.share();
      childCosts[place] = trial.cost(child);
    }
    [members, costs, children, childCosts] = [children, childCosts, members, costs];
  }
}

/** Karaboga's: half the colony is employed, half looks on, and a source is left after sources × `size` failures. */
function beeColony(trial: Trial) {
  const count = POPULATION / 2;
  const { members: sources, costs } = trial.population(count);
  const failures = new Int32Array(count);
  const nearby = new Float64Array(trial.size);
  const visit = (source: number) => {
    const keys = sources[source]!;
    const other = sources[(source + 1 + trial.below(count - 1)) % count]!;
    const stride = 2 * trial.share() - 1;
    const sure = trial.below(trial.size);
    const movesMany = trial.share() < 0.5;
    for (let key = 0; key < keys.length; key++) {
      const moves = key === sure || (movesMany && trial.share() < MODIFICATION_RATE);
      nearby[key] = moves ? clamp(keys[key]! + stride * (keys[key]! - other[key]!), 0, 1) : keys[key]!;
    }
    const cost = trial.cost(nearby);
    failures[source] = cost < costs[source]! ? 0 : failures[source]! + 1;
    if (cost > costs[source]!) return;
    costs[source] = cost;
    keys.set(nearby);
  };
  const fitnessOf = (cost: number) => (cost >= 0 ? 1 / (1 + cost) : 1 - cost);
  while (!trial.isOver) {
    for (let source = 0; source < count; source++) visit(source);
    const fittest = fitnessOf(Math.min(...costs));
    for (let source = 0, onlookers = count; onlookers > 0; source = (source + 1) % count) {
      if (trial.share() > 0.1 + (0.9 * fitnessOf(costs[source]!)) / fittest) continue;
      visit(source);
      onlookers--;
    }
    const stalest = failures.indexOf(Math.max(...failures));
    if (failures[stalest]! <= count * trial.size) continue;
    costs[stalest] = trial.cost(trial.scatter(sources[stalest]!));
    failures[stalest] = 0;
  }
}

/** Bratton and Kennedy's standard swarm: each particle follows its own best and the best of its two neighbours on a ring. */
function particleSwarm(trial: Trial) {
  const { members: bests, costs } = trial.population(POPULATION);
  const places = bests.map((keys) => keys.slice());
  const speeds = bests.map(() => new Float64Array(trial.size));
  for (let particle = 0; !trial.isOver; particle = (particle + 1) % POPULATION) {
    const [left, right] = [(particle + POPULATION - 1) % POPULATION, (particle + 1) % POPULATION];
    const lead = bests[costs[left]! < costs[right]! ? left : right]!;
    const [place, speed, own] = [places[particle]!, speeds[particle]!, bests[particle]!];
    for (let key = 0; key < place.length; key++) {
      const here = place[key]!;
      const pull = trial.share() * (own[key]! - here) + trial.share() * (lead[key]! - here);
      speed[key] = clamp(INERTIA * speed[key]! + PULL * pull, -TOP_SPEED, TOP_SPEED);
      place[key] = clamp(here + speed[key]!, 0, 1);
    }
    const cost = trial.cost(place);
    if (cost > costs[particle]!) continue;
    costs[particle] = cost;
    own.set(place);
  }
}

export const PLAIN_METHODS = { GA: geneticAlgorithm, ABC: beeColony, PSO: particleSwarm };
