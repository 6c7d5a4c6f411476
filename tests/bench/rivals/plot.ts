// Convergence plots. The ground is clear, and every colour has a contrast of over 3 to 1 on white and on near-black.
import { scaleLinear, scaleLog } from 'd3-scale';

export interface Panel {
  title: string;
  /** A value for each budget. The first line is drawn boldest. */
  lines: { name: string; values: number[] }[];
}

const INK = '#767d87';
const STROKES = [
  ['#dd5f12', 'none'],
  ['#2f7fe0', 'none'],
  ['#1f9660', '7 3'],
  ['#a263de', '2 3'],
  ['#d6508f', '9 3 2 3'],
  ['#9a7d0a', '4 4'],
] as const;
/** These keep their stroke from panel to panel, however many lines come before them. */
const OWN_STROKES: Record<string, number> = { GA: 3, ABC: 4, PSO: 5 };
const [WIDTH, HEIGHT] = [400, 250];
const [LEFT, RIGHT, TOP, BOTTOM] = [56, WIDTH - 98, 36, HEIGHT - 46];
const LABEL_HEIGHT = 14;

const round = (value: number) => Math.round(10 * value) / 10;
const text = (x: number, y: number, words: string | number, more = '') =>
  `<text x="${round(x)}" y="${round(y)}" ${more}>${words}</text>`;

/** Heights near the wanted ones, in their order, and a label apart. */
function spreadOut(wanted: readonly number[]) {
  const order = [...wanted.keys()].sort((a, b) => round(wanted[a]!) - round(wanted[b]!));
  const heights = [...wanted];
  let above = -Infinity;
  for (const label of order) above = heights[label] = Math.max(heights[label]!, above + LABEL_HEIGHT);
  let below = BOTTOM + LABEL_HEIGHT;
  for (const label of order.reverse())
    below = heights[label] = Math.min(heights[label]!, below - LABEL_HEIGHT);
  return heights;
}

function draw({ title, lines }: Panel, budgets: readonly number[]) {
  const values = lines.flatMap((line) => line.values);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = most > least ? 0 : 1;
  const x = scaleLog([budgets[0]!, budgets.at(-1)!], [LEFT, RIGHT]);
  const y = scaleLinear([least - margin, most + margin], [BOTTOM, TOP]).nice(4);
  const ticks = y.ticks(4).filter((tick) => Number.isInteger(tick) || !values.every(Number.isInteger));
  const labels = spreadOut(lines.map((line) => y(line.values.at(-1)!)));
  const curves = lines.map(({ name, values }, index) => {
    const [colour, dashes] = STROKES[OWN_STROKES[name] ?? index]!;
    const points = values.map((value, stage) => `${round(x(budgets[stage]!))},${round(y(value))}`);
    return [
      `<g fill="none" stroke="${colour}">`,
      `<polyline points="${points.join(' ')}" stroke-width="${index === 0 ? 2.75 : 1.5}" stroke-dasharray="${dashes}"/>`,
      `<path d="M${points.at(-1)}L${RIGHT + 15},${round(labels[index]!)}" stroke-width="0.6"/></g>`,
      text(RIGHT + 18, labels[index]! + 4, name, `fill="${colour}" font-weight="600"`),
    ].join('');
  });
  return [
    text(8, 18, title, 'font-size="13" font-weight="600"'),
    ...ticks.map(
      (tick) =>
        `<path d="M${LEFT},${round(y(tick))}H${RIGHT}" stroke="${INK}" opacity="0.25"/>` +
        text(LEFT - 8, y(tick) + 4, y.tickFormat(4, ',~f')(tick), 'text-anchor="end"'),
    ),
    ...budgets.map((ms) => text(x(ms), BOTTOM + 18, ms.toLocaleString('en-GB'), 'text-anchor="middle"')),
    text((LEFT + RIGHT) / 2, BOTTOM + 34, 'Budget, ms (log scale)', 'text-anchor="middle"'),
    ...curves.reverse(),
  ].join('\n');
}

/** Two panels to a row. */
export function convergencePlot(panels: readonly Panel[], budgets: readonly number[]) {
  const [width, height] = [WIDTH * Math.min(2, panels.length), HEIGHT * Math.ceil(panels.length / 2)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif" font-size="12" fill="${INK}" stroke-linejoin="round">`,
    ...panels.map(
      (panel, index) =>
        `<g transform="translate(${WIDTH * (index % 2)} ${HEIGHT * (index >> 1)})">\n${draw(panel, budgets)}\n</g>`,
    ),
    '</svg>\n',
  ].join('\n');
}
