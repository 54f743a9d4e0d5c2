package io.openapivalidation.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the tables of the docs from the results that JMH writes with {@code -rf json}, in one file for each run. */
public final class Tables {
    private static final String ALLOCATION = "/secondaryMetrics/gc.alloc.rate.norm/rawData";
    private static final String TIME = "/primaryMetric/rawData";

    /** By the benchmark's method and then the values of its parameters, such as {@code verdict ours post-1k}. */
    private final Map<String, List<JsonNode>> results = new LinkedHashMap<>();

    Tables(Iterable<JsonNode> jmh) {
        for (JsonNode result : jmh) {
            StringBuilder key =
                    new StringBuilder(result.get("benchmark").asText().replaceFirst(".*\\.", ""));
            result.path("params").properties().stream()
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(parameter ->
                            key.append(' ').append(parameter.getValue().asText()));
            results.computeIfAbsent(key.toString(), unused -> new ArrayList<>()).add(result);
        }
    }

    public static void main(String[] arguments) throws IOException {
        List<JsonNode> results = new ArrayList<>();
        for (String file : arguments) {
            new ObjectMapper().readTree(Path.of(file).toFile()).forEach(results::add);
        }
        Tables tables = new Tables(results);
        System.out.println(String.join("\n\n", tables.workloads(), tables.routing(), tables.growth()));
    }

    String workloads() {
        return "| Workload | Ours | openapi4j | Atlassian | `readTree` | Our time, in `readTree`s | Our speed, in openapi4j's"
                + " | Bytes we allocate |\n|---|---|---|---|---|---|---|---|\n"
                + rows("verdict ours ", name -> {
                    String ours = "verdict ours " + name;
                    String openapi4j = "verdict openapi4j " + name;
                    String readTree = "readTree " + name;
                    return List.of(
                            figure(ours, TIME),
                            figure(openapi4j, TIME),
                            figure("verdict atlassian " + name, TIME),
                            figure(readTree, TIME),
                            ratio(ours, readTree, TIME),
                            ratio(openapi4j, ours, TIME),
                            figure(ours, ALLOCATION));
                });
    }

    String routing() {
        return "Routing alone takes " + figure("route 20", TIME) + " µs among 20 operations, and "
                + figure("route 2000", TIME) + " µs among 2,000.";
    }

    String growth() {
        return "| Ten times the input | Time | Allocation |\n|---|---|---|\n"
                + rows(
                        "validate ",
                        name -> Stream.of(TIME, ALLOCATION)
                                .map(metric -> ratio("validate " + name + " 10", "validate " + name + " 1", metric))
                                .toList());
    }

    private String rows(String prefix, Function<String, List<String>> cells) {
        return results.keySet().stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()).replaceFirst(" .*", ""))
                .distinct()
                .map(name -> "| `" + name + "` | " + String.join(" | ", cells.apply(name)) + " |")
                .collect(Collectors.joining("\n"));
    }

    private String figure(String key, String metric) {
        return rounded(score(key, metric), 3);
    }

    private String ratio(String dividend, String divisor, String metric) {
        double ratio = score(dividend, metric) / score(divisor, metric);
        return rounded(ratio, ratio < 10 ? 2 : 3);
    }

    /** Returns the best iteration of any run, since a machine that is shared can only add time. */
    private double score(String key, String metric) {
        return results.getOrDefault(key, List.of()).stream()
                .flatMap(result -> result.at(metric).valueStream())
                .flatMap(JsonNode::valueStream)
                .mapToDouble(JsonNode::asDouble)
                .min()
                .orElse(Double.NaN);
    }

    /** What was not measured is left empty. */
    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }
}
