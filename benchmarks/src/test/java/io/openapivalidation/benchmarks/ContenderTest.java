package io.openapivalidation.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContenderTest {

    @ParameterizedTest
    @ValueSource(strings = {"ours", "ours-without-fast-path", "openapi4j", "atlassian"})
    void eachContenderGetsEveryWorkloadRight(String name) throws Exception {
        Contender contender = Contender.named(name);
        for (String workload :
                List.of("get-params", "post-1k", "post-100k", "post-oneof", "post-invalid", "response-10k")) {
            Workload exchange = Workload.named(workload);
            assertThat(contender.isValid(exchange)).as(workload).isEqualTo(exchange.valid());
        }
    }
}
