package banco.interop;

import static java.nio.charset.StandardCharsets.UTF_8;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.parser.DataFormatException;
import ca.uhn.fhir.parser.StrictErrorHandler;
import ca.uhn.fhir.util.OperationOutcomeUtil;
import ca.uhn.fhir.validation.FhirValidator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import org.hl7.fhir.common.hapi.validation.support.PrePopulatedValidationSupport;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;
import org.hl7.fhir.instance.model.api.IBaseOperationOutcome;
import org.hl7.fhir.r5.model.Bundle;

/**
 * Reads a Bundle of profiles from the first line of standard input, then an R5 resource from each further line. Prints
 * an OperationOutcome for each: fatal if the strict parser refuses it, else the validator's.
 */
public final class R5Check {
  private R5Check() {}

  public static void main(String[] args) throws IOException {
    var fhir = FhirContext.forR5();
    var input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    var output = new PrintStream(System.out, true, UTF_8);
    var profiles = new PrePopulatedValidationSupport(fhir);
    var listed = fhir.newJsonParser().parseResource(Bundle.class, input.readLine());
    listed.getEntry().forEach(entry -> profiles.addResource(entry.getResource()));
    var chain = Support.of(fhir, profiles);
    var validator = fhir.newValidator().registerValidatorModule(new FhirInstanceValidator(chain));
    for (String line; (line = input.readLine()) != null; ) {
      output.println(fhir.newJsonParser().encodeResourceToString(check(fhir, validator, line)));
    }
  }

  private static IBaseOperationOutcome check(FhirContext fhir, FhirValidator validator, String json) {
    try {
      fhir.newJsonParser().setParserErrorHandler(new StrictErrorHandler()).parseResource(json);
    } catch (DataFormatException refusal) {
      var outcome = OperationOutcomeUtil.newInstance(fhir);
      OperationOutcomeUtil.addIssue(fhir, outcome, "fatal", refusal.getMessage(), null, "structure");
      return outcome;
    }
    return validator.validateWithResult(json).toOperationOutcome();
  }
}
