import { foundry, planned, worked, laterIn, MONDAY } from './following';
let tot = [0, 0, 0];
for (const seed of [1, 2, 3, 4]) {
  let s = foundry(seed, () => {}, 70);
  const c = { iterations: 8 };
  const p = await planned(s, MONDAY, c);
  s = worked(s, p, MONDAY);
  const rush = {
    key: 'rush',
    order: { id: 'R', alloy: 'A', quantity: 4, pieceKg: 60, pouredKg: 108, due: '2027-01-15' },
  };
  const seen = [];
  const q = await planned({ ...s, book: [...s.book, rush] }, '2027-01-05', {
    ...c,
    previous: p,
    onProgress: (x, b) => {
      if (b) {
        const r = b();
        seen.push(r.outlook.totals.lateLines + '/' + laterIn(r, p).length);
      }
    },
  });
  console.log(
    seed,
    p.outlook.totals.lateLines,
    seen.join(' '),
    '->',
    q.outlook.totals.lateLines,
    laterIn(q, p).length - 1,
  );
}
