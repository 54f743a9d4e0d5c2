package io.openapivalidation.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The yardstick: Jackson reading each body into a tree. */
@SuppressWarnings("NullAway.Init")
public class Parsing extends Settings {
    @Param({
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
        "drifted-every-row",
        "stripe-list",
        "kubernetes-pod",
        "discord-message"
    })
    public String workload;

    private final ObjectMapper mapper = new ObjectMapper();
    private byte[] body;

    @Setup
    public void prepare() throws IOException {
        body = Workload.named(workload).bytes();
    }

    @Benchmark
    public JsonNode readTree() throws IOException {
        return mapper.readTree(body);
    }
}
