// The twin of assembly/grind/paper/decoder.ts, for days on which every piece finds room.
import { range } from '../../../src/foundry/lists';
import type { Reader } from './reader';

function deviation(values: Float64Array) {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  const mean = total / values.length;
  let squares = 0;
  for (let index = 0; index < values.length; index++)
    squares += (values[index] - mean) * (values[index] - mean);
  return Math.sqrt(squares / values.length);
}

export function decodingTwin(reader: Reader) {
  const jobs = reader.next() | 0;
  const sequences = range(reader.next()).map(() => reader.wholes(jobs));
  const [workers, kinds] = reader.wholes(4);
  const [effortWeight, countWeight] = reader.reals(3);
  const workerLevel = reader.wholes(workers);
  const [backlogEffort, backlogPieces, maxEffort, maxPieces] = range(4).map(() => reader.reals(workers));
  const pieceEffort = reader.reals(kinds);
  const [quantity, level] = range(2).map(() => reader.wholes(kinds));
  const jobKind = Int32Array.from(range(kinds).flatMap((kind) => Array(quantity[kind]).fill(kind)));
  const [effort, pieces] = [new Float64Array(workers), new Float64Array(workers)];

  function fitness(sequence) {
    effort.set(backlogEffort);
    pieces.set(backlogPieces);
    for (let place = 0; place < jobs; place++) {
      const kind = jobKind[sequence[place]];
      let chosen = -1;
      let least = Infinity;
      for (let worker = 0; worker < workers; worker++) {
        const load = effort[worker];
        if (load >= least || workerLevel[worker] < level[kind]) continue;
        if (maxEffort[worker] - load < pieceEffort[kind] || maxPieces[worker] - pieces[worker] < 1) continue;
        least = load;
        chosen = worker;
      }
      effort[chosen] += pieceEffort[kind];
      pieces[chosen]++;
    }
    return 1 / (effortWeight * deviation(effort) + countWeight * deviation(pieces) + 1e-12);
  }

  return () => {
    let checksum = 0;
    for (const sequence of sequences) checksum += fitness(sequence);
    return checksum;
  };
}
