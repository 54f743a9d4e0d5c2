package io.openapivalidation.benchmarks;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Responses to published documents, which are read from {@link WorkloadCatalog#PUBLISHED}. openapi4j can use none of them. */
@SuppressWarnings("NullAway.Init")
public class PublishedWorkloads extends Verdicts {
    @Param({"stripe-list", "kubernetes-pod", "discord-message"})
    public String workload;

    @Param("ours")
    public String contender;

    @Setup
    public void prepare() throws Exception {
        choose(workload, contender);
    }
}
