package banco.interop;

import static java.nio.charset.StandardCharsets.UTF_8;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.IValidationSupport;
import ca.uhn.fhir.jpa.api.config.JpaStorageSettings;
import ca.uhn.fhir.jpa.api.dao.IFhirSystemDao;
import ca.uhn.fhir.jpa.provider.JpaCapabilityStatementProvider;
import ca.uhn.fhir.jpa.provider.JpaSystemProvider;
import ca.uhn.fhir.jpa.search.DatabaseBackedPagingProvider;
import ca.uhn.fhir.rest.server.RestfulServer;
import ca.uhn.fhir.rest.server.interceptor.RequestValidatingInterceptor;
import ca.uhn.fhir.rest.server.provider.ResourceProviderFactory;
import ca.uhn.fhir.rest.server.util.ISearchParamRegistry;
import ca.uhn.fhir.validation.FhirValidator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/**
 * `Peer PORT EDITION` serves `/fhir` and `/validate` on loopback and prints its address. The definitions come as the
 * first line of standard input. When that input closes, as it does however the parent ends, so does the peer.
 */
public final class Peer {
  private Peer() {}

  public static void main(String[] args) {
    try {
      var input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
      var definitions = input.readLine();
      new Thread(() -> haltAtEndOf(input)).start();
      System.out.println("Listening on " + serve(Integer.parseInt(args[0]), args[1], definitions));
    } catch (Throwable failure) {
      failure.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private static void haltAtEndOf(Reader input) {
    try {
      input.transferTo(Writer.nullWriter());
    } catch (IOException failure) {
      failure.printStackTrace();
    }
    Runtime.getRuntime().halt(0);
  }

  private static String serve(int port, String edition, String definitions) throws Exception {
    var fhir = FhirContext.forR4();
    var loading = CompletableFuture.supplyAsync(() -> Editions.validators(fhir, definitions));
    var storage = new AnnotationConfigApplicationContext(Storage.class);
    var validators = loading.join();

    var dossier = new ServletHolder(dossier(storage, validators.get(edition)));
    dossier.setInitOrder(0);
    var routes = new ServletContextHandler();
    routes.addServlet(dossier, "/fhir/*");
    routes.addServlet(new ServletHolder(new ValidatorServlet(fhir, validators)), "/validate");
    var jetty = new Server(new InetSocketAddress("127.0.0.1", port));
    jetty.setHandler(routes);
    jetty.start();
    return "http://127.0.0.1:" + jetty.getURI().getPort();
  }

  private static RestfulServer dossier(ApplicationContext storage, FhirValidator validator) {
    var server = new RestfulServer(storage.getBean(FhirContext.class));
    server.registerProviders(storage.getBean(ResourceProviderFactory.class).createProviders());
    server.registerProvider(storage.getBean(JpaSystemProvider.class));
    server.setPagingProvider(storage.getBean(DatabaseBackedPagingProvider.class));
    server.setServerConformanceProvider(
        new JpaCapabilityStatementProvider(
            server,
            storage.getBean(IFhirSystemDao.class),
            storage.getBean(JpaStorageSettings.class),
            storage.getBean(ISearchParamRegistry.class),
            storage.getBean(IValidationSupport.class)));
    var validation = new RequestValidatingInterceptor();
    validation.setValidator(validator);
    server.registerInterceptor(validation);
    return server;
  }
}
