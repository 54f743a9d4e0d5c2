package io.openapivalidation.containers.app;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.servlet.FilterOptions;
import io.openapivalidation.servlet.Mode;
import io.openapivalidation.servlet.OpenApiValidationFilter;
import io.openapivalidation.servlet.Policy;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.util.EnumSet;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.valves.ErrorReportValve;

/** The raw servlet behind the plain filter, on Tomcat with no Spring. */
final class PlainApp {
    private PlainApp() {}

    static int start(Server server) {
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir("target/tomcat-" + server);
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        ErrorReportValve errorPage = new ErrorReportValve();
        errorPage.setShowReport(false); // A stack trace would show whether the filter is there.
        tomcat.getHost().getPipeline().addValve(errorPage);
        tomcat.addContext("", null).addServletContainerInitializer((types, context) -> register(server, context), null);
        try {
            tomcat.start();
        } catch (LifecycleException e) {
            throw new IllegalStateException(e);
        }
        return tomcat.getConnector().getLocalPort();
    }

    private static void register(Server server, ServletContext context) {
        ServletRegistration.Dynamic servlet = context.addServlet("raw", new RawServlet(server.witness()));
        servlet.addMapping("/api/raw/*", "/outside/*");
        servlet.setAsyncSupported(true);
        servlet.setMultipartConfig(new MultipartConfigElement(""));
        context.addListener(server.requests());
        add(context, new OuterFilter(server.requests()), EnumSet.of(DispatcherType.REQUEST));
        if (server != Server.OFF) {
            add(
                    context,
                    new OpenApiValidationFilter(options(server)),
                    EnumSet.of(
                            DispatcherType.REQUEST,
                            DispatcherType.ASYNC,
                            DispatcherType.FORWARD,
                            DispatcherType.INCLUDE));
        }
    }

    private static void add(ServletContext context, Filter filter, EnumSet<DispatcherType> dispatches) {
        FilterRegistration.Dynamic registration =
                context.addFilter(filter.getClass().getName(), filter);
        registration.setAsyncSupported(true);
        registration.addMappingForUrlPatterns(dispatches, true, "/*");
    }

    private static FilterOptions options(Server server) {
        OpenApiValidator.Builder validator =
                OpenApiValidator.builder().document("classpath:openapi.yaml").format(Listeners.FRAGILE);
        if (!Server.DEFAULT_LIMITS) {
            validator.maxRequestBodySize(Server.MAX_BODY_SIZE).maxResponseBodySize(Server.MAX_BODY_SIZE);
        }
        FilterOptions.Builder options = FilterOptions.builder(validator.build())
                .policy(Policy.of(server.logsOnly() ? Mode.LOG_ONLY : Mode.ENFORCE))
                .violationListener(Listeners.violations(server.witness()))
                .exchangeListener(Listeners.exchanges(server.witness()));
        return (Server.DEFAULT_LIMITS ? options : options.maxBufferedSize(Server.MAX_BUFFERED)).build();
    }
}
