/** Creates a resource, or changes one that has an id, as somebody else would. */
export async function writeAsOther(
  baseUrl: string,
  resource: { resourceType: string; id?: string },
): Promise<void> {
  const answer = await fetch([baseUrl, resource.resourceType, resource.id].filter(Boolean).join('/'), {
    method: resource.id ? 'PUT' : 'POST',
    headers: { 'content-type': 'application/fhir+json' },
    body: JSON.stringify(resource),
  });
  if (!answer.ok) throw new Error(await answer.text());
}
