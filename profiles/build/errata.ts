/**
 * R4's invariants that are not evaluated as published. Null: the engine checks the rule itself.
 * The mended expressions say what the invariant's own description says.
 */
export const MENDED_INVARIANTS: Readonly<Record<string, string | null>> = {
  // Checked while the JSON is read. As an expression it is most of the cost, and is false on a narrative.
  'ele-1': null,
  // Checked with the other rules on contained resources and on references.
  'dom-3': null,
  'ref-1': null,
  // Checked by reading the narrative.
  'txt-1': null,
  'txt-2': null,
  // `in` fails on more than one `when`.
  'tim-9': "offset.empty() or (when.exists() and when.all(($this in ('C' | 'CM' | 'CD' | 'CV')).not()))",
  // Quantities without UCUM units cannot be ordered by `<=`.
  'rng-2':
    'low.value.empty() or high.value.empty() or ' +
    '(low.code & low.unit = high.code & high.unit and low.value <= high.value) or ' +
    '(low.code.exists() and low.code & low.system = high.code & high.system and low.value <= high.value) or ' +
    'iif(low.system = %ucum and high.system = %ucum, low <= high, false)',
  // Empty, and so a pass, when the Bundle has no first resource.
  'bdl-11': "type = 'document' implies entry.first().resource.ofType(Composition).exists()",
  'bdl-12': "type = 'message' implies entry.first().resource.ofType(MessageHeader).exists()",
  // Published with `Boolean`, the FHIRPath type, which no FHIR element is.
  'que-7': "operator = 'exists' implies (answer is boolean)",
  // Published with `>`, so that two conditions need no behaviour.
  'que-12': 'enableWhen.count() > 1 implies enableBehavior.exists()',
  // Published as a comparison of a CodeableConcept with a text.
  'con-3':
    "clinicalStatus.exists() or verificationStatus.coding.where(code = 'entered-in-error').exists() or " +
    "category.coding.where(code = 'problem-list-item').empty()",
};

/** R4 binds every component of a vital sign to a short list of units. R5 and the reference validator do not. */
export const RELAXED_BINDING = 'http://hl7.org/fhir/ValueSet/ucum-vitals-common|4.0.1';

/** Places where R4's own definitions use an extension that its context leaves out. */
export const FURTHER_CONTEXTS: Readonly<Record<string, readonly string[]>> = {
  regex: ['ElementDefinition.type'],
  'structuredefinition-fhir-type': ['ElementDefinition.type'],
  'structuredefinition-normative-version': ['Element'],
};
