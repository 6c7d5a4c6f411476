// Importing this gets a first plan ready to be made and shown, once for the life of the page.
import { demoScenario } from '../../demos';
import { warmUpWorkers } from '../../engine/page';
import { namedDay, shortDay } from '../../messages/format';
import { today } from '../shell/today.svelte';

/** Some thirty lines run nearly all the code that the whole book does. */
const ONE_LINE_IN = 20;

const demo = demoScenario('jobbing', today());
const book = demo.book.filter((_, index) => index % ONE_LINE_IN === 0);
warmUpWorkers({ ...demo, book, shop: { ...demo.shop, power: undefined } }, today());
// A browser loads its calendar with the first day that it writes.
for (const write of [shortDay, namedDay]) write(today());
import('../today/Today.svelte').catch(() => {});
