package io.openapivalidation.containers.classpath;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Compares an application with itself after the starter, and all that the starter brings, has joined its class path. */
@EnabledIfSystemProperty(named = "container", matches = "tomcat", disabledReason = "One container is enough.")
class HarmlessToAddTest {
    private static final List<String> APPLICATION = List.of(
            "org.springframework.boot:spring-boot-starter-web",
            "org.springframework.boot:spring-boot-starter-actuator");
    private static final String STARTER = "io.openapivalidation:openapi-validation-spring-boot-starter";

    private static Probe without;
    private static Probe enabled;
    private static Probe disabled;

    @BeforeAll
    static void runTheApplication() throws IOException, InterruptedException {
        DependencyGraph graph = new DependencyGraph();
        List<String> withStarter = graph.classPathOf(
                Stream.concat(APPLICATION.stream(), Stream.of(STARTER)).toList());
        without = Probe.run("without", graph.classPathOf(APPLICATION));
        enabled = Probe.run("enabled", withStarter);
        disabled = Probe.run("disabled", withStarter, "--openapi.validation.enabled=false");
    }

    @Test
    void theStarterEnforcesUnlessItIsSwitchedOff() {
        assertThat(without.output()).contains("undeclared 200");
        assertThat(enabled.output()).contains("undeclared 400");
        assertThat(disabled.output()).contains("undeclared 200");
    }

    @Test
    void theMessageConvertersAreTheSame() {
        assertThat(without.lines("converter"))
                .isNotEmpty()
                .isEqualTo(enabled.lines("converter"))
                .isEqualTo(disabled.lines("converter"));
    }

    @Test
    void theAnswersAreTheSameAndYamlIsStillNotAcceptable() {
        assertThat(without.lines("answer"))
                .contains("answer application/json 200", "answer application/yaml 406")
                .isEqualTo(enabled.lines("answer"))
                .isEqualTo(disabled.lines("answer"));
    }

    @Test
    void theOnlyNewBeansAreOurs() {
        assertThat(enabled.foreignBeans()).isNotEmpty().containsExactlyInAnyOrderElementsOf(without.foreignBeans());
        assertThat(disabled.beans()).containsExactlyInAnyOrderElementsOf(without.beans());
    }

    @Test
    void noOtherLibraryLogsAnythingNew() {
        assertThat(enabled.foreignLog()).isNotEmpty().containsExactlyInAnyOrderElementsOf(without.foreignLog());
        assertThat(disabled.foreignLog()).containsExactlyInAnyOrderElementsOf(without.foreignLog());
    }
}
