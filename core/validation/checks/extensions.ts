import type { StructureDefinitionContext } from 'fhir/r4';
import { isAbsoluteUri } from '../canonical';
import { reasonOf } from '../on-demand';
import type { Profile } from '../definitions/profile';
import { extensionUrlOf } from '../definitions/rule';
import type { Types } from '../definitions/types';
import type { Report } from '../walk/report';
import { isCanonicalResource, type Element } from '../walk/element';
import type { Context } from './context';
import { tryProfile } from './profiles';

/** https://hl7.org/fhir/R4/extensibility.html */
export function checkExtension(extension: Element, context: Context, report: Report): void {
  const url = extension.text('url');
  const host = extension.parent;
  if (url === undefined || !host) return;
  if (!isAbsoluteUri(url) && host.type === 'Extension') return;
  if (!isAbsoluteUri(url)) return report.error(extension, 'extensionUrl', { url });
  const profile = context.library.profile(url);
  if (!profile) return report.warn(extension, 'unknownExtension', { url });
  if (profile.type !== 'Extension' || url.includes('|'))
    return report.error(extension, 'extensionUrl', { url });

  const name = profile.root.isModifier ? 'modifierExtension' : 'extension';
  if (extension.field?.name !== name) report.error(extension, 'extensionModifier', { url, name });
  checkContext(extension, host, profile, context, report);
  checkParts(extension, profile, report);
  report.include(tryProfile(extension, profile, context));
}

function checkParts(extension: Element, profile: Profile, report: Report): void {
  const slices = profile.root.child('extension')?.slices ?? [];
  for (const part of extension.children('extension')) {
    const name = part.text('url');
    if (name === undefined || isAbsoluteUri(name)) continue;
    const isDefined = slices.some((slice) => extensionUrlOf(slice) === name);
    if (!isDefined) report.error(part, 'extensionPart', { name, url: profile.url });
  }
}

function checkContext(
  extension: Element,
  host: Element,
  profile: Profile,
  context: Context,
  report: Report,
): void {
  const { url, contexts, contextInvariants } = profile;
  try {
    if (
      contexts.length > 0 &&
      !isSampleValue(host) &&
      !contexts.some((allowed) => isInContext(host, allowed, context))
    ) {
      const allowed = contexts.map(({ expression }) => expression).join(', ');
      report.error(extension, 'extensionContext', { url, allowed });
    }
    for (const allowed of contextInvariants) {
      const scope = { element: host, resource: host.resource, extension };
      if (!context.expressions.holds(allowed, false, scope, context))
        report.error(extension, 'extensionContext', { url, allowed });
    }
  } catch (error) {
    report.warn(extension, 'profileUnusable', { url, reason: reasonOf(error) });
  }
}

/** A value written in a definition stands for one elsewhere, so any extension may be on it. */
function isSampleValue({ field }: Element): boolean {
  return /^ElementDefinition\.(fixed|pattern|example\.value)$/.test(field?.path ?? '');
}

function isInContext(
  host: Element,
  { type, expression }: StructureDefinitionContext,
  context: Context,
): boolean {
  if (type === 'extension') {
    const outer = host.type === 'Extension' ? host : host.parent;
    return outer?.type === 'Extension' && outer.text('url') === expression;
  }
  if (type === 'fhirpath') return context.selected(expression, host.resource).has(host);
  // The reference validator lets `Element` stand for anything, a resource included.
  if (expression === 'Element' || expression === host.type) return true;
  const path = expression.slice(expression.indexOf('#') + 1).replace(/\[x]|:[^.]*/g, '');
  return isAt(host, path, context.library.types);
}

/** Whether a path such as `Patient.name.given`, `HumanName.given` or `string` names the element. */
function isAt(element: Element, path: string, types: Types): boolean {
  const dot = path.lastIndexOf('.');
  if (dot < 0)
    return types.isA(element.type, path) || (R5_INTERFACES.has(path) && isCanonicalResource(element));
  if (element.shape.path === path) return true;
  const { parent, field } = element;
  const name = path.slice(dot + 1);
  return !!parent && (field?.name === name || field?.key === name) && isAt(parent, path.slice(0, dot), types);
}

/** Current extension packages use these names in R4 too. */
const R5_INTERFACES = new Set(['CanonicalResource', 'MetadataResource']);
