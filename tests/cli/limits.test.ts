import { truncateSync } from 'node:fs';
import { test } from 'vitest';
import { expectRefusal, file, pourplan } from './bin';

test('refuses a file by its size, without loading it', async () => {
  // Node cannot load this much at once. The file is sparse, and takes no room.
  const huge = file('huge', '');
  truncateSync(huge, 3 * 2 ** 30);
  const book = file('book.csv', 'Alloy,Qty,Weight (kg)\nCF8,1,20\n');
  await expectRefusal(pourplan('import', huge), /huge: .*3,072 MB, and the limit is 60 MB/);
  await expectRefusal(pourplan('solve', huge), /huge: .*limit of 100 MB/);
  await expectRefusal(pourplan('plan', 'melt', book, '--shop', huge), /huge: .*over 10 MB/);
});

test.skipIf(process.platform === 'win32')('stops reading a stream at the limit', async () => {
  await expectRefusal(pourplan('import', '/dev/zero'), /the limit is 60 MB/);
});
