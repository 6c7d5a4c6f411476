// The twin of assembly/core/nsga/fronts.ts.
import { range } from '../../../src/foundry/lists';
import type { Reader } from './reader';

export function sortingTwin(reader: Reader) {
  const [objectives, count] = [reader.next(), reader.next()].map((value) => value | 0);
  const populations = range(reader.next()).map(() => reader.reals(objectives * count));
  const words = (count + 31) >> 5;
  const dominators = new Int32Array(count * words);
  const unranked = new Int32Array(words);
  const [order, rank] = [new Int32Array(count), new Int32Array(count)];

  // Without vectors, it is quicker to judge each pair once, for both its members.
  function compare(scores) {
    dominators.fill(0);
    for (let member = 1; member < count; member++)
      for (let other = 0; other < member; other++) {
        let isBetter = 0;
        let isWorse = 0;
        for (let objective = 0; objective < objectives; objective++) {
          const own = scores[member * objectives + objective];
          const theirs = scores[other * objectives + objective];
          isBetter |= +(own < theirs);
          isWorse |= +(own > theirs);
        }
        dominators[member * words + (other >> 5)] |= (isWorse & ~isBetter) << other;
        dominators[other * words + (member >> 5)] |= (isBetter & ~isWorse) << member;
      }
  }

  function peel() {
    unranked.fill(-1);
    for (let member = 0; member < count; member++) order[member] = member;
    for (let sorted = 0, front = 0; sorted < count; front++) {
      const from = sorted;
      for (let place = from; place < count; place++) {
        const member = order[place];
        let word = 0;
        while (word < words && (dominators[member * words + word] & unranked[word]) === 0) word++;
        if (word < words) continue;
        order[place] = order[sorted];
        order[sorted++] = member;
        rank[member] = front;
      }
      for (let place = from; place < sorted; place++) unranked[order[place] >> 5] &= ~(1 << order[place]);
    }
  }

  return () => {
    let checksum = 0;
    for (const scores of populations) {
      compare(scores);
      peel();
      for (let member = 0; member < count; member++) checksum += member * rank[member];
    }
    return checksum;
  };
}
