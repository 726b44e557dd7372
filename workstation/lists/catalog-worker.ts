import { expose } from 'comlink';
import { CatalogService } from './catalog-service';

expose(CatalogService);
