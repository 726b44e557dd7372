// For tests and benchmarks: invented medicines in an AMP export that is valid under SAM's schemas 6.0.2.

const NAMESPACES = Object.entries({
  xmlns: 'actual:common',
  'xmlns:c': 'core',
  'xmlns:f': 'company:submit',
  'xmlns:e': 'export',
  'xmlns:r': 'refdata',
}).map(([prefix, name]) => `${prefix}="urn:be:fgov:ehealth:samws:v2:${name}"`);

export const SAM_START = `<?xml version="1.0" encoding="UTF-8"?>
<e:ExportActualMedicines ${NAMESPACES.join(' ')} version="6.0" SamId="E.20260302_040000">\n`;
export const SAM_END = '</e:ExportActualMedicines>\n';

export const samExport = (...amps: string[]): string => SAM_START + amps.join('') + SAM_END;

const SINCE_2020 = 'from="2020-01-01"';

const texts = (name: string, fr: string, nl = fr): string => `<${name}>
  <c:Fr>${fr}</c:Fr>
  <c:Nl>${nl}</c:Nl>
</${name}>`;

export interface SamPackData {
  period?: string;
  /** In French and Dutch. */
  names?: [string, string];
  gtins?: string[];
  status?: string;
  mode?: string;
  isForHospitals?: boolean;
}

function packData({
  period = SINCE_2020,
  names = ['Provex compr. 28x 5mg', 'Provex tabl. 28x 5mg'],
  gtins = [],
  status = 'AUTHORIZED',
  mode = 'Prescription médicale',
  isForHospitals = false,
}: SamPackData): string {
  const link = `https://example.org/${'notice/'.repeat(8)}`;
  return `<e:Data ${period}>
<AuthorisationNr>BE999999</AuthorisationNr>
<Orphan>false</Orphan>
${texts('LeafletLink', link)}
${texts('SpcLink', link)}
${texts('PackDisplayValue', '28')}
<Status>${status}</Status>
${gtins.map((gtin) => `<FMDProductCode>${gtin}</FMDProductCode>`).join('')}
<e:Atc code="C08CA01"><r:Description>Provaline</r:Description></e:Atc>
<e:DeliveryModus code="M1">${texts('r:Description', mode)}</e:DeliveryModus>
${isForHospitals ? `<e:DeliveryModusSpecification code="H">${texts('r:Description', 'H')}</e:DeliveryModusSpecification>` : ''}
${texts('AbbreviatedName', ...names)}
${texts('PrescriptionName', ...names)}
</e:Data>\n`;
}

export function samPack(
  cnk: string,
  data: SamPackData[] = [{}],
  { environment = 'P', period = SINCE_2020 } = {},
): string {
  return `<e:Ampp ctiExtended="${cnk.slice(1)}-01">
${data.map(packData).join('')}
<e:Dmpp ProductId="${cnk}" deliveryEnvironment="${environment}" code="${cnk}" codeType="CNK">
<e:Data ${period}><Reimbursable>false</Reimbursable></e:Data>
</e:Dmpp>
</e:Ampp>\n`;
}

const substance = (
  name: string,
  milligrams: string,
  type = 'ACTIVE_SUBSTANCE',
): string => `<e:Data ${SINCE_2020}>
<Type>${type}</Type>
<Strength><Operator>=</Operator><Quantity unit="mg">${milligrams}</Quantity></Strength>
<e:Substance code="1">${texts('r:Name', name)}<r:Type>${type}</r:Type></e:Substance>
</e:Data>`;

export function samMedicine(packs: string[], active = 'Provaline'): string {
  return `<e:Amp code="SAM999999-00">
<e:Data ${SINCE_2020}>
<OfficialName>Provex 5 mg</OfficialName>
${texts('Name', 'Provex 5 mg')}
<BlackTriangle>false</BlackTriangle>
<MedicineType>ALLOPATHIC</MedicineType>
<e:Company actorNr="99999">
<e:Data from="2010-01-01" to="2019-12-31"><f:Denomination>Oud</f:Denomination><f:Language>NL</f:Language></e:Data>
<e:Data ${SINCE_2020}><f:Denomination>Alfa &amp; Beta</f:Denomination><f:Language>NL</f:Language></e:Data>
</e:Company>
</e:Data>
<e:AmpComponent sequenceNr="1">
<e:Data ${SINCE_2020}>
<e:PharmaceuticalForm code="1">${texts('r:Name', 'Comprimé', 'Tablet')}</e:PharmaceuticalForm>
<e:RouteOfAdministration code="1">${texts('r:Name', 'Voie orale', 'Oraal gebruik')}</e:RouteOfAdministration>
</e:Data>
<e:RealActualIngredient rank="1">
${substance(`Bésilate de ${active}`, '6.9400')}
<e:RealActualIngredientEquivalent sequenceNr="1">${substance(active, '5.0000')}</e:RealActualIngredientEquivalent>
</e:RealActualIngredient>
<e:RealActualIngredient rank="2">${substance('Lactose', '100.0000', 'EXCIPIENT')}</e:RealActualIngredient>
</e:AmpComponent>
${packs.join('')}</e:Amp>\n`;
}
