import { expose } from 'comlink';
import { writeTables } from './write';

expose(writeTables);
