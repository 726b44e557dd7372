import { entriesReader } from '../mapping/read-entries';
import { medicineIn, packsPrescribed, request } from './received';
import { PROFILE, SYSTEM } from './systems';

export const readEntries = entriesReader({
  profiles: {
    prescription: PROFILE.request,
    dispense: PROFILE.dispense,
    administration: PROFILE.administration,
  },
  patientSystems: [SYSTEM.codiceFiscale],
  medicineIn,
  orderOf(resource) {
    const read = request.safeParse(resource).data;
    return { id: read?.groupIdentifier?.value ?? null, packs: read ? packsPrescribed(read) : null };
  },
});
