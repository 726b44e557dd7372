import { config } from 'zod';

// Otherwise zod tries `new Function` as each schema is made, and the content security policy reports it.
config({ jitless: true });
