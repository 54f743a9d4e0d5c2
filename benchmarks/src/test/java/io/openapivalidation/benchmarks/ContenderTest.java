package io.openapivalidation.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.annotations.Param;

class ContenderTest {

    @ParameterizedTest
    @ValueSource(strings = {"ours", "ours-without-fast-path", "openapi4j", "atlassian"})
    void eachContenderGetsEveryWorkloadRight(String name) throws Exception {
        assertRightOnAll(name, Workloads.class);
    }

    @Test
    void theBodiesForPublishedDocumentsAreValid() throws Exception {
        assumeTrue(Files.isDirectory(WorkloadCatalog.PUBLISHED), "The published documents are absent");
        assertRightOnAll("ours", PublishedWorkloads.class);
    }

    private static void assertRightOnAll(String name, Class<?> benchmark) throws Exception {
        Map<String, Contender> byDocument = new HashMap<>();
        for (String workload :
                benchmark.getField("workload").getAnnotation(Param.class).value()) {
            Workload exchange = Workload.named(workload);
            String document = exchange.document().toString();
            if (!byDocument.containsKey(document)) {
                byDocument.put(document, Contender.named(name, exchange.document()));
            }
            assertThat(byDocument.get(document).isValid(exchange)).as(workload).isEqualTo(exchange.valid());
        }
    }
}
