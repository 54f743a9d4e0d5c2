package io.openapivalidation.benchmarks;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Rule;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the small documents that the benchmarks generate. */
final class Documents {
    private Documents() {}

    static OpenApiValidator validator(String yaml, Rule... rules) {
        OpenApiValidator.Builder builder = OpenApiValidator.builder()
                .documentText("openapi: 3.1.0\ninfo: {title: Generated, version: '1'}\n" + yaml);
        List.of(rules).forEach(builder::rule);
        return builder.build();
    }

    /** Returns an API of resources with four operations each. */
    static OpenApiValidator withOperations(int count) {
        return validator("paths:\n" + joined(count / 4, "", i -> """
                  /r%04d: {get: {}, post: {}}
                  /r%04d/{id}/notes/{note}: {get: {}, delete: {}}
                """.formatted(i, i)));
    }

    static String joined(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }
}
