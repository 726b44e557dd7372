import { expose } from 'comlink';
import { readListFile } from './list-file';

expose(readListFile);
