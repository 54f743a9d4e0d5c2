package io.openapivalidation.containers.app;

import io.openapivalidation.Operation;
import io.openapivalidation.servlet.ExchangeListener;
import io.openapivalidation.servlet.ViolationListener;
import io.openapivalidation.spi.Format;
import java.util.List;

/** What both test applications plug into the filter. */
final class Listeners {
    static final Format FRAGILE = Format.ofText("fragile", text -> {
        throw new IllegalStateException("The format failed.");
    });

    private Listeners() {}

    static ViolationListener violations(Witness witness) {
        return (failure, request) -> witness.heard(failure.report().violations(), List.of());
    }

    static ExchangeListener exchanges(Witness witness) {
        return outcome -> {
            witness.counted(outcome.operation().map(Operation::id).orElse("none") + " " + outcome.status());
            witness.heard(List.of(), outcome.unchecked());
        };
    }
}
