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
  // The same expression as txt-1.
  'txt-2': null,
  // `in` fails on more than one `when`.
  'tim-9': "offset.empty() or (when.exists() and when.all(($this in ('C' | 'CM' | 'CD' | 'CV')).not()))",
  // Quantities without UCUM units cannot be ordered by `<=`.
  'rng-2':
    'low.value.empty() or high.value.empty() or ' +
    'iif(low.code ~ high.code and (low.code.exists() or low.unit ~ high.unit), low.value <= high.value, low <= high)',
  // Published with `Boolean`, the FHIRPath type, which no FHIR element is.
  'que-7': "operator = 'exists' implies (answer is boolean)",
  // Published with `>`, so that two conditions need no behaviour.
  'que-12': 'enableWhen.count() > 1 implies enableBehavior.exists()',
  // Published as a comparison of a CodeableConcept with a text.
  'con-3':
    "clinicalStatus.exists() or verificationStatus.coding.where(code = 'entered-in-error').exists() or " +
    "category.coding.where(code = 'problem-list-item').empty()",
};
