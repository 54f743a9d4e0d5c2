package io.openapivalidation.containers.classpath;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** All that {@link ProbeApp} printed, in a JVM of its own. */
record Probe(List<String> output) {

    static Probe run(String name, List<String> classPath, String... arguments)
            throws IOException, InterruptedException {
        Path output = Path.of("target/probe-" + name + ".txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                "target/test-classes" + File.pathSeparator + String.join(File.pathSeparator, classPath),
                ProbeApp.class.getName(),
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--server.shutdown=immediate",
                "--spring.main.banner-mode=off",
                "--logging.pattern.console=log %logger %level %replace(%msg){'\\s+',' '}%n",
                "--openapi.validation.spec=classpath:probe.yaml"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, MINUTES)).as("ends in time").isTrue();
            assertThat(process.exitValue()).as(Files.readString(output)).isZero();
        } finally {
            process.destroyForcibly();
        }
        return new Probe(Files.readAllLines(output));
    }

    List<String> lines(String kind) {
        return output.stream().filter(line -> line.startsWith(kind + " ")).toList();
    }

    /**
     * Boot 4's Actuator adds three beans whenever it sees Jackson 2, which is a plain dependency of ours. They serve only a
     * Jackson 2 message converter, which an application on Jackson 3 does not have.
     */
    List<String> beans() {
        return lines("bean").stream()
                .filter(line -> !line.matches("bean (.*\\.Jackson2EndpointAutoConfiguration|jackson2EndpointJsonMapper"
                        + "|endpointJackson2ObjectMapperWebMvcConfigurer)"))
                .toList();
    }

    List<String> foreignBeans() {
        return beans().stream()
                .filter(line -> !line.matches("bean (openApi.*|.*io\\.openapivalidation\\..*)"))
                .toList();
    }

    /** Returns the log and any stray output, without the numbers that differ from run to run. A bundled library is foreign. */
    List<String> foreignLog() {
        return output.stream()
                .filter(line -> Stream.of("bean ", "converter ", "answer ", "undeclared ")
                        .noneMatch(line::startsWith))
                .filter(line -> !line.matches("log io\\.openapivalidation(?!\\.internal\\.bundled|\\.containers).*"))
                .map(line -> line.replaceAll("\\d+", "0"))
                .toList();
    }
}
