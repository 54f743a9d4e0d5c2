package io.openapivalidation.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Responses to published documents, which are read from {@link WorkloadCatalog#PUBLISHED}. openapi4j can use none of them. */
@SuppressWarnings("NullAway.Init")
public class PublishedWorkloads extends Settings {
    @Param({"stripe-list", "kubernetes-pod", "discord-message"})
    public String workload;

    @Param("ours")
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
