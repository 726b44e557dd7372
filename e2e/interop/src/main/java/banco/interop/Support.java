package banco.interop;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.DefaultProfileValidationSupport;
import ca.uhn.fhir.context.support.IValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.SnapshotGeneratingValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.common.hapi.validation.validator.WorkerContextValidationSupportAdapter;

/** What a validator looks definitions and codes up in. */
final class Support {
  private Support() {}

  /**
   * A chain that shares only FHIR's own definitions with any other, which HAPI loads once for the process.
   *
   * <p>`fhir.getValidationSupport()` must not be part of it. That is a chain too, one for the whole context: it judges
   * a code by the definitions of whoever asks first, and gives that verdict from its cache to all who ask later.
   */
  static ValidationSupportChain of(FhirContext fhir, IValidationSupport definitions) {
    // Left to itself, the generator would convert FHIR's definitions anew for each profile.
    var worker = new WorkerContextValidationSupportAdapter();
    var chain =
        new ValidationSupportChain(
            new DefaultProfileValidationSupport(fhir),
            definitions,
            // The first that answers decides, and these two are in the order of HAPI's default chain.
            new InMemoryTerminologyServerValidationSupport(fhir),
            new CommonCodeSystemsTerminologyService(fhir),
            new SnapshotGeneratingValidationSupport(fhir, worker));
    worker.setValidationSupport(chain);
    return chain;
  }
}
