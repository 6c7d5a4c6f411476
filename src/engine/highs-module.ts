// The page compiles HiGHS once, for proofs and charges alike.
import highsUrl from 'highs/runtime?url';
import { compileWasm } from './compile';
import { once } from './once';

export const highsModule: () => Promise<WebAssembly.Module> = once(() => compileWasm(highsUrl));
