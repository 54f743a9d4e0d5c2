package io.openapivalidation.spring.internal.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.spring.internal.controller.ControllerMapping;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.document.ConfiguredDocument;
import io.openapivalidation.spring.internal.options.DocumentMonitor;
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

/** Actuator's endpoint {@code contract}: each document's report, as JSON or, for a browser, as a page. */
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

    private final Supplier<Controllers> controllers;

    private final Map<String, ContractReport> reports = Collections.synchronizedMap(new LinkedHashMap<>());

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
        reports.put(spec.name(), report);
        filter.recordTo(report);
    }

    /** Boot 3 knows an optional parameter by Spring's annotation, and Boot 4 by JSpecify's. The body is bytes, so no mapper touches it. */
    @ReadOperation(producesFrom = View.class)
    @SuppressWarnings({"UnusedMethod", "MultipleNullnessAnnotations"})
    public WebEndpointResponse<byte[]> report(
            View view,
            @org.springframework.lang.Nullable @Nullable String spec,
            @org.springframework.lang.Nullable @Nullable Integer minExchanges) {
        ContractReport report = spec != null
                ? reports.get(spec)
                : List.copyOf(reports.values()).stream().findFirst().orElse(null);
        if (report == null) {
            return new WebEndpointResponse<>(WebEndpointResponse.STATUS_NOT_FOUND);
        }
        String body = view == View.JSON
                ? report.toJson()
                : report.toHtml(Objects.requireNonNullElse(minExchanges, ContractReport.DEFAULT_MIN_EXCHANGES));
        return new WebEndpointResponse<>(body.getBytes(UTF_8), view);
    }
}
