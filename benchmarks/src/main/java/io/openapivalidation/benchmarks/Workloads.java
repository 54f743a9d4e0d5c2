package io.openapivalidation.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each contender on each workload. */
@SuppressWarnings("NullAway.Init")
public class Workloads extends Settings {
    @Param({"get-params", "post-1k", "post-100k", "post-oneof", "post-invalid", "response-10k"})
    public String workload;

    @Param({"ours", "openapi4j", "atlassian"})
    public String contender;

    private Workload exchange;
    private Contender validator;

    @Setup
    public void prepare() throws Exception {
        exchange = Workload.named(workload);
        validator = Contender.named(contender);
        if (verdict() != exchange.valid()) {
            throw new IllegalStateException(contender + " gets " + workload + " wrong, so its time would mean nothing");
        }
    }

    @Benchmark
    public boolean verdict() throws IOException {
        return validator.isValid(exchange);
    }
}
