package io.openapivalidation.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TablesTest {

    @Test
    void aRowComparesTheBestIterationsAndLeavesWhatWasNotMeasuredEmpty() throws IOException {
        Tables tables = new Tables(new ObjectMapper().readTree("""
                [{"benchmark": "a.Workloads.verdict", "params": {"workload": "w", "contender": "ours"},
                  "primaryMetric": {"rawData": [[3.1, 2.004]]}, "secondaryMetrics": {"gc.alloc.rate.norm": {"rawData": [[12345]]}}},
                 {"benchmark": "a.Workloads.verdict", "params": {"workload": "w", "contender": "openapi4j"},
                  "primaryMetric": {"rawData": [[9.1], [12.0]]}},
                 {"benchmark": "a.Parsing.readTree", "params": {"workload": "w"}, "primaryMetric": {"rawData": [[4.0]]}},
                 {"benchmark": "a.Parsing.readTree", "params": {"workload": "w"}, "primaryMetric": {"rawData": [[2.5]]}}]
                """));

        assertThat(tables.workloads()).endsWith("| `w` | 2.00 | 9.1 |  | 2.5 | 0.80 | 4.5 | 12,300 |");
    }
}
