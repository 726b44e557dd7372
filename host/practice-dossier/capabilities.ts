import type { CapabilityStatement, ResourceType } from '@medplum/fhirtypes';
import { IG } from '../../core/countries/italy/systems';
import { version } from '../../package.json';
import { SEARCH_PARAMETERS } from './search-parameters';

const INTERACTIONS = [
  'read',
  'vread',
  'search-type',
  'create',
  'update',
  'delete',
  'history-instance',
] as const;

export function capabilities(baseUrl: string): CapabilityStatement {
  return {
    resourceType: 'CapabilityStatement',
    status: 'active',
    date: new Date().toISOString(),
    kind: 'instance',
    software: { name: 'Banco practice dossier', version },
    implementation: {
      description: 'A Dossier Farmaceutico for practice. Not for real patients.',
      url: baseUrl,
    },
    fhirVersion: '4.0.1',
    format: ['application/fhir+json', 'json'],
    rest: [
      {
        mode: 'server',
        resource: Object.entries(SEARCH_PARAMETERS).map(([resourceType, parameters]) => ({
          type: resourceType as ResourceType,
          interaction: INTERACTIONS.map((code) => ({ code })),
          versioning: 'versioned-update',
          readHistory: true,
          updateCreate: true,
          conditionalCreate: true,
          conditionalUpdate: true,
          conditionalDelete: 'single',
          searchParam: Object.entries(parameters).map(([name, { type }]) => ({ name, type })),
        })),
        interaction: [{ code: 'transaction' }],
        operation: [{ name: 'getDataByOrder', definition: `${IG}/OperationDefinition/getDataByOrder` }],
      },
    ],
  };
}
