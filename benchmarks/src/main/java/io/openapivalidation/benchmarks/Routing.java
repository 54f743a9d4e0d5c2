package io.openapivalidation.benchmarks;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Routing alone, to URLs that are spread over the whole document. */
@SuppressWarnings("NullAway.Init")
public class Routing extends Settings {
    private static final int URLS = 1024;

    @Param({"20", "2000"})
    public int operations;

    private OpenApiValidator validator;
    private List<String> urls;
    private int next;

    @Setup
    public void prepare() {
        validator = Documents.withOperations(operations);
        urls = new Random(1)
                .ints(URLS, 0, operations / 4)
                .mapToObj("/r%04d/17/notes/4"::formatted)
                .toList();
    }

    @Benchmark
    public Operation route() {
        next = (next + 1) % URLS;
        return validator.operation("GET", urls.get(next)).orElseThrow();
    }
}
