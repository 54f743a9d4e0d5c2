package io.openapivalidation.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;

/** Times one contender on one workload, which a subclass chooses. */
@SuppressWarnings("NullAway.Init")
public abstract class Verdicts extends Settings {
    private Workload exchange;
    private Contender validator;

    final void choose(String workload, String contender) throws Exception {
        exchange = Workload.named(workload);
        validator = Contender.provenOn(exchange, contender);
    }

    @Benchmark
    public boolean verdict() throws IOException {
        return validator.isValid(exchange);
    }
}
