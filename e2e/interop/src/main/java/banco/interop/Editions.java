package banco.interop;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.ValidationSupportContext;
import ca.uhn.fhir.parser.StrictErrorHandler;
import ca.uhn.fhir.validation.FhirValidator;
import java.util.HashMap;
import java.util.Map;
import org.hl7.fhir.common.hapi.validation.support.PrePopulatedValidationSupport;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.StructureDefinition;

/** One validator for each edition. They share canonical URLs, so they cannot share a validator. */
final class Editions {
  private Editions() {}

  /** Reads a Bundle that holds a Bundle of definitions for each edition, with the edition as its id. */
  static Map<String, FhirValidator> validators(FhirContext fhir, String json) {
    var parser = fhir.newJsonParser().setParserErrorHandler(new StrictErrorHandler());
    var validators = new HashMap<String, FhirValidator>();
    for (var entry : parser.parseResource(Bundle.class, json).getEntry()) {
      var edition = (Bundle) entry.getResource();
      validators.put(edition.getIdPart(), validator(fhir, edition));
    }
    return validators;
  }

  private static FhirValidator validator(FhirContext fhir, Bundle edition) {
    var definitions = new PrePopulatedValidationSupport(fhir);
    edition.getEntry().forEach(entry -> definitions.addResource(entry.getResource()));
    var chain = Support.of(fhir, definitions);
    // A profile that does not snapshot stops the start, rather than showing as an error in some resource.
    for (var entry : edition.getEntry()) {
      if (entry.getResource() instanceof StructureDefinition profile && !profile.hasSnapshot()) {
        var context = new ValidationSupportContext(chain);
        var result = chain.generateSnapshot(context, profile.copy(), profile.getUrl(), null, profile.getName());
        if (!(result instanceof StructureDefinition full && full.hasSnapshot())) {
          throw new IllegalStateException("No snapshot for " + profile.getUrl());
        }
        profile.setSnapshot(full.getSnapshot());
      }
    }
    return fhir.newValidator().registerValidatorModule(new FhirInstanceValidator(chain));
  }
}
