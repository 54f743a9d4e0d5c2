package io.openapivalidation.spring.internal.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.Operation;
import io.openapivalidation.Suggestion;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.spring.internal.controller.ControllerMapping;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.document.ConfiguredDocument;
import io.openapivalidation.spring.internal.options.DocumentMonitor;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.Producible;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.web.WebEndpointResponse;
import org.springframework.boot.actuate.endpoint.web.annotation.WebEndpoint;
import org.springframework.util.MimeType;

/** Actuator's endpoint {@code contract}: each document's report, as JSON or, for a browser, as a page; and its patch. */
@WebEndpoint(id = "contract")
public final class ContractEndpoint implements DocumentMonitor {

    /** Of the types that a client accepts, Actuator takes the last; for "any", the default. */
    enum View implements Producible<View> {
        JSON("application/json"),
        HTML("text/html;charset=UTF-8");

        private final String type;

        View(String type) {
            this.type = type;
        }

        @Override
        public MimeType getProducedMimeType() {
            return MimeType.valueOf(type);
        }

        @Override
        public boolean isDefault() {
            return this == JSON;
        }
    }

    private record Monitored(ConfiguredDocument document, ContractReport report) {}

    private static final MimeType TEXT = MimeType.valueOf("text/plain;charset=UTF-8");
    private static final int CONFLICT = 409;

    private final Supplier<Controllers> controllers;

    private final Map<String, Monitored> reports = Collections.synchronizedMap(new LinkedHashMap<>());

    public ContractEndpoint(Supplier<Controllers> controllers) {
        this.controllers = controllers;
    }

    @Override
    public void attach(ConfiguredDocument spec, EnforcementOptions.Builder filter) {
        ContractReport report = spec.validator()
                .newContractReport()
                .withUnmatched(
                        controllers.get().operationsWithoutController(spec).stream()
                                .map(Operation::id)
                                .toList(),
                        controllers.get().controllersWithoutOperation().stream()
                                .map(ControllerMapping::toString)
                                .toList());
        report = spec.properties().response().validateErrors() ? report.withErrorResponsesEnforced() : report;
        reports.put(spec.name(), new Monitored(spec, report));
        filter.recordTo(report);
    }

    /** Boot 3 knows an optional parameter by Spring's annotation, and Boot 4 by JSpecify's. The body is bytes, so no mapper touches it. */
    @ReadOperation(producesFrom = View.class)
    @SuppressWarnings({"UnusedMethod", "MultipleNullnessAnnotations"})
    public WebEndpointResponse<byte[]> report(
            View view,
            @org.springframework.lang.Nullable @Nullable String spec,
            @org.springframework.lang.Nullable @Nullable Integer minExchanges,
            @org.springframework.lang.Nullable @Nullable String format) {
        Monitored monitored = spec != null
                ? reports.get(spec)
                : List.copyOf(reports.values()).stream().findFirst().orElse(null);
        if (monitored == null) {
            return new WebEndpointResponse<>(WebEndpointResponse.STATUS_NOT_FOUND);
        }
        if (format != null) {
            return format.equals("patch")
                    ? patch(monitored)
                    : text(WebEndpointResponse.STATUS_BAD_REQUEST, "The only format is patch.\n");
        }
        int enough = Objects.requireNonNullElse(minExchanges, ContractReport.DEFAULT_MIN_EXCHANGES);
        String link = "?format=patch" + (spec == null ? "" : "&spec=" + URLEncoder.encode(spec, UTF_8));
        String body = view == View.JSON
                ? monitored.report().toJson(enough)
                : suggest(monitored).toHtml(enough, link);
        return new WebEndpointResponse<>(body.getBytes(UTF_8), view);
    }

    private WebEndpointResponse<byte[]> patch(Monitored monitored) {
        if (monitored.document().generated()) {
            return text(
                    CONFLICT,
                    "springdoc generates this document, so there is no patch: the page names the annotations.\n");
        }
        try {
            return text(WebEndpointResponse.STATUS_OK, suggest(monitored).toDiff());
        } catch (IllegalStateException e) {
            return text(CONFLICT, e.getMessage() + "\n");
        }
    }

    /** One at a time, since it holds further copies of the document. */
    private synchronized Suggestion suggest(Monitored monitored) {
        return monitored
                .document()
                .validator()
                .suggester()
                .report(monitored.report())
                .undeclaredProperties(true)
                .generated(monitored.document().generated())
                .suggest();
    }

    private static WebEndpointResponse<byte[]> text(int status, String text) {
        return new WebEndpointResponse<>(text.getBytes(UTF_8), status, TEXT);
    }
}
