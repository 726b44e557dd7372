/** The Ministry of Health's codes for regions and autonomous provinces. */
export const REGIONS = [
  { code: '130', name: 'Abruzzo' },
  { code: '170', name: 'Basilicata' },
  { code: '041', name: 'Bolzano' },
  { code: '180', name: 'Calabria' },
  { code: '150', name: 'Campania' },
  { code: '080', name: 'Emilia-Romagna' },
  { code: '060', name: 'Friuli Venezia Giulia' },
  { code: '120', name: 'Lazio' },
  { code: '070', name: 'Liguria' },
  { code: '030', name: 'Lombardia' },
  { code: '110', name: 'Marche' },
  { code: '140', name: 'Molise' },
  { code: '010', name: 'Piemonte' },
  { code: '160', name: 'Puglia' },
  { code: '200', name: 'Sardegna' },
  { code: '190', name: 'Sicilia' },
  { code: '090', name: 'Toscana' },
  { code: '042', name: 'Trento' },
  { code: '100', name: 'Umbria' },
  { code: '020', name: "Valle d'Aosta" },
  { code: '050', name: 'Veneto' },
] as const;

/** An NRE begins with the region that issued it, which is as a rule the patient's. */
export const regionOfPrescription = (nre: string): string | null =>
  REGIONS.find((region) => nre.startsWith(region.code))?.code ?? null;
