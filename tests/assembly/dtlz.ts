// Two of Deb, Thiele, Laumanns and Zitzler's problems in three objectives, and the operators that Deb and Jain use on them.
import { range, sum } from '../../src/foundry/lists';

export const DTLZ1 = {
  variableCount: 7,
  scores([first, second, ...rest]) {
    const half =
      0.5 + 50 * sum(rest, (gene) => 1 + (gene - 0.5) ** 2 - Math.cos(20 * Math.PI * (gene - 0.5)));
    return [half * first * second, half * first * (1 - second), half * (1 - first)];
  },
  /** Where a direction meets the true front. */
  target: (direction) => direction.map((share) => share / 2),
};

export const DTLZ2 = {
  variableCount: 12,
  scores([first, second, ...rest]) {
    const radius = 1 + sum(rest, (gene) => (gene - 0.5) ** 2);
    const [up, round] = [first, second].map((gene) => (gene * Math.PI) / 2);
    const level = radius * Math.cos(up);
    return [level * Math.cos(round), level * Math.sin(round), radius * Math.sin(up)];
  },
  target: (direction) => direction.map((share) => share / Math.hypot(...direction)),
};

/** Simulated binary crossover with index 30, then polynomial mutation with index 20. */
function childOf(mother, father, random) {
  return mother.map((gene, index) => {
    if (random() < 0.5) {
      const draw = random();
      const spread = (draw < 0.5 ? 2 * draw : 1 / (2 - 2 * draw)) ** (1 / 31);
      gene = (gene + father[index] + (random() < 0.5 ? spread : -spread) * (gene - father[index])) / 2;
    }
    if (random() < 1 / mother.length) {
      const draw = random();
      gene += draw < 0.5 ? (2 * draw) ** (1 / 21) - 1 : 1 - (2 - 2 * draw) ** (1 / 21);
    }
    return Math.min(1, Math.max(0, gene));
  });
}

/** The scores of the last survivors. The selection sees each score times its unit. */
export function evolve(probe, problem, { size, generations, units }) {
  const members = [];
  const set = (member, genes) => {
    members[member] = genes;
    problem.scores(genes).forEach((score, which) => probe.setScore(member, which, score * units[which]));
  };
  for (const member of range(size)) set(member, range(problem.variableCount).map(probe.randomShare));
  probe.survive(size);
  for (let generation = 0; generation < generations; generation++) {
    for (let place = size; place < 2 * size; place++)
      set(
        probe.memberAt(place),
        childOf(members[probe.parent()], members[probe.parent()], probe.randomShare),
      );
    probe.survive(2 * size);
  }
  return range(size).map((place) => problem.scores(members[probe.memberAt(place)]));
}

/** The inverted generational distance: from each target to the nearest point, on average. */
export function distanceFrom(targets, points) {
  const gap = (target, point) => Math.hypot(...target.map((score, which) => score - point[which]));
  return sum(targets, (target) => Math.min(...points.map((point) => gap(target, point)))) / targets.length;
}
