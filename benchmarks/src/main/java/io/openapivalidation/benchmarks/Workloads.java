package io.openapivalidation.benchmarks;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each contender on each workload of our own documents. */
@SuppressWarnings("NullAway.Init")
public class Workloads extends Verdicts {
    @Param({
        "get-params",
        "post-form",
        "post-1k",
        "post-100k",
        "response-10k",
        "response-irregular",
        "post-wide",
        "post-maps",
        "post-oneof",
        "post-nested-choices",
        "post-invalid",
        "drifted-nested-choices",
        "drifted-last-row",
        "drifted-every-row"
    })
    public String workload;

    @Param({"ours", "openapi4j", "atlassian"})
    public String contender;

    @Setup
    public void prepare() throws Exception {
        choose(workload, contender);
    }
}
