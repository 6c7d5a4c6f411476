import { expose } from 'comlink';
import { Searcher } from './searcher';

expose(new Searcher());
