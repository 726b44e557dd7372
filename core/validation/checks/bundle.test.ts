import { expect, test } from 'vitest';
import { errorsIn, findingsIn } from '../../../profiles/samples/findings';
import { UNKNOWN } from '../../dossier/transaction';

const BASE = 'http://a.test/fhir/';
const URN = 'urn:uuid:7c0ffee0-0000-4000-8000-000000000001';
const at = (resource: { resourceType: string; id: string }) => ({
  fullUrl: `${BASE}${resource.resourceType}/${resource.id}`,
  resource,
});
const patient = (content: object = {}) => ({ resourceType: 'Patient', id: '1', ...content });
const bundle = (type: string, entry: object[], content: object = {}) => ({
  resourceType: 'Bundle',
  type,
  entry,
  ...content,
});
const composition = {
  resourceType: 'Composition',
  id: 'c',
  status: 'final',
  type: { text: 't' },
  date: '2024',
  title: 't',
  author: [{ reference: 'Patient/1' }],
};
const document = (...entries: object[]) =>
  bundle('document', [at(composition), ...entries], {
    identifier: { system: BASE, value: '1' },
    timestamp: '2024-01-01T00:00:00Z',
  });
const link = (relation: string, url = `${BASE}Patient`) => ({ relation, url });
const post = { request: { method: 'POST', url: 'Patient' } };

test.each<[string, object, string[]]>([
  [
    'a collection needs fullUrls',
    bundle('collection', [{ resource: patient() }]),
    ['fullUrlMissing at Bundle.entry[0].fullUrl'],
  ],
  ['a transaction needs none', bundle('transaction', [{ resource: patient(), ...post }]), []],
  ['a transaction needs requests', bundle('transaction', [at(patient())]), ['invariant at Bundle']],
  [
    'a fullUrl is absolute',
    bundle('collection', [{ fullUrl: 'Patient/1', resource: patient() }]),
    ['notAbsolute at Bundle.entry[0].fullUrl'],
  ],
  [
    'its scheme is in lower case',
    bundle('collection', [{ fullUrl: URN.toUpperCase(), resource: patient() }]),
    ['notAbsolute at Bundle.entry[0].fullUrl'],
  ],
  [
    'a RESTful fullUrl ends with its id',
    bundle('collection', [{ ...at(patient()), resource: patient({ id: '2' }) }]),
    ['fullUrlMismatch at Bundle.entry[0].fullUrl'],
  ],
  ['a fullUrl is used once', bundle('collection', [at(patient()), at(patient())]), ['invariant at Bundle']],
  [
    'or once for each version',
    bundle(
      'collection',
      ['1', '2'].map((versionId) => at(patient({ meta: { versionId } }))),
    ),
    [],
  ],
  [
    'a placeholder leads to its entry',
    bundle('collection', [{ fullUrl: URN, resource: patient({ managingOrganization: { reference: URN } }) }]),
    ['referenceWrongType at Bundle.entry[0].resource.managingOrganization'],
  ],
  ['a whole document', document(at(patient())), []],
  ['a document without its author', document(), ['referenceNotFound at Bundle.entry[0].resource.author[0]']],
  [
    'a document with a stray entry',
    document(at(patient()), at(patient({ id: '2' }))),
    ['entryUnreachable at Bundle.entry[2]'],
  ],
  [
    'an entry that points back into a document',
    document(
      at(patient()),
      at(patient({ id: '2', link: [{ other: { reference: 'Patient/1' }, type: 'seealso' }] })),
    ),
    [],
  ],
  [
    'paging outside a search',
    bundle('collection', [at(patient())], { link: [link('next')] }),
    ['linkNotAllowed at Bundle.link[0].relation'],
  ],
  [
    'two self links',
    bundle('searchset', [at(patient())], { link: [link('self'), link('self')] }),
    ['linkNotAllowed at Bundle.link[1].relation'],
  ],
  [
    'a match of another type',
    bundle('searchset', [{ ...at(patient()), search: { mode: 'match' } }], {
      link: [link('self', `${BASE}Group?name=a`)],
    }),
    ['searchResultType at Bundle.entry[0].resource'],
  ],
  [
    'a match without an id',
    bundle('searchset', [{ fullUrl: URN, resource: patient({ id: undefined }), search: { mode: 'match' } }]),
    ['searchResultWithoutId at Bundle.entry[0].resource'],
  ],
  [
    'an entry that refers to anything needs a fullUrl',
    bundle('transaction', [
      { resource: patient({ managingOrganization: { reference: 'Organization/1' } }), ...post },
    ]),
    ['fullUrlMissing at Bundle.entry[0].fullUrl'],
  ],
  [
    'and an extension in its place will not do',
    bundle('transaction', [
      {
        _fullUrl: UNKNOWN,
        resource: patient({ managingOrganization: { reference: 'Organization/1' } }),
        ...post,
      },
    ]),
    ['fullUrlMissing at Bundle.entry[0].fullUrl'],
  ],
  [
    'a search is a reference in a transaction',
    bundle('transaction', [
      { ...at(patient({ managingOrganization: { reference: 'Organization?name=a' } })), ...post },
    ]),
    [],
  ],
  [
    'and nowhere else',
    bundle('collection', [at(patient({ managingOrganization: { reference: 'Organization?name=a' } }))]),
    ['referenceInvalid at Bundle.entry[0].resource.managingOrganization'],
  ],
  ['a message needs its header', { resourceType: 'Bundle', type: 'message' }, ['invariant at Bundle']],
])('%s', async (_, resource, errors) => {
  expect(await errorsIn(resource)).toEqual(errors);
});

test('a placeholder that names no entry is a warning', async () => {
  const resource = patient({ managingOrganization: { reference: URN } });
  expect(await findingsIn(bundle('transaction', [{ ...at(resource), ...post }]))).toEqual({
    errors: [],
    warnings: ['referenceNotFound at Bundle.entry[0].resource.managingOrganization'],
  });
});
