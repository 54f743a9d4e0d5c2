package io.openapivalidation.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Jazzer's entry point. {@code scripts/fuzz} runs it. */
public final class Fuzzer {
    private static Target target;

    private Fuzzer() {}

    /** Writes a target's seeds into a folder. */
    public static void main(String[] arguments) throws IOException {
        List<String> seeds = Target.valueOf(arguments[0]).seeds;
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(Files.createDirectories(Path.of(arguments[1])).resolve("seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerInitialize(String[] arguments) {
        target = Target.valueOf(arguments[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        target.run(input);
    }
}
