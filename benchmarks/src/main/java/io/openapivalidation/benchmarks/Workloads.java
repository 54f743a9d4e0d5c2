package io.openapivalidation.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each contender on each workload of our own documents. */
@SuppressWarnings("NullAway.Init")
public class Workloads extends Settings {
    @Param({
        "get-params",
        "post-form",
        "post-1k",
        "post-100k",
        "response-10k",
        "post-wide",
        "post-maps",
        "post-oneof",
        "post-nested-choices",
        "post-invalid",
        "drifted-last-row",
        "drifted-every-row"
    })
    public String workload;

    @Param({"ours", "openapi4j", "atlassian"})
    public String contender;

    private Workload exchange;
    private Contender validator;

    @Setup
    public void prepare() throws Exception {
        exchange = Workload.named(workload);
        validator = Contender.provenOn(exchange, contender);
    }

    @Benchmark
    public boolean verdict() throws IOException {
        return validator.isValid(exchange);
    }
}
