import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { Searcher } from '../engine/searcher';

expose(new Searcher(), nodeEndpoint(parentPort!));
