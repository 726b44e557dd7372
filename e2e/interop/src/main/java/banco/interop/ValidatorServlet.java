package banco.interop;

import static java.nio.charset.StandardCharsets.UTF_8;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.util.OperationOutcomeUtil;
import ca.uhn.fhir.validation.FhirValidator;
import ca.uhn.fhir.validation.ValidationOptions;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.hl7.fhir.instance.model.api.IBaseOperationOutcome;

/**
 * `POST ?edition=&profile=` gives the validator's OperationOutcome, and its own time in a header. The text goes to
 * the validator as it came: `$validate` would pass it through HAPI's parser first.
 */
final class ValidatorServlet extends HttpServlet {
  private final FhirContext fhir;
  private final Map<String, FhirValidator> validators;

  ValidatorServlet(FhirContext fhir, Map<String, FhirValidator> validators) {
    this.fhir = fhir;
    this.validators = validators;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
    var validator = validators.get(request.getParameter("edition"));
    if (validator == null) {
      response.sendError(HttpServletResponse.SC_BAD_REQUEST, "No such edition");
      return;
    }
    var text = new String(request.getInputStream().readAllBytes(), UTF_8);
    var options = new ValidationOptions().addProfileIfNotBlank(request.getParameter("profile"));
    long start = System.nanoTime();
    IBaseOperationOutcome outcome;
    try {
      var result = validator.validateWithResult(text, options);
      response.setHeader("Validation-Nanoseconds", Long.toString(System.nanoTime() - start));
      outcome = result.toOperationOutcome();
    } catch (RuntimeException failure) {
      response.setHeader("Validation-Nanoseconds", Long.toString(System.nanoTime() - start));
      outcome = OperationOutcomeUtil.newInstance(fhir);
      OperationOutcomeUtil.addIssue(fhir, outcome, "fatal", "The validator threw " + failure, null, "exception");
    }
    response.setContentType("application/fhir+json;charset=utf-8");
    fhir.newJsonParser().encodeResourceToWriter(outcome, response.getWriter());
  }
}
