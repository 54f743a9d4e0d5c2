package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.http.Request;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bodies within the size limit whose trees would not fit the heap, in a JVM of their own. */
class SmallHeapTest {

    @Test
    void largeInvalidBodiesAreRefusedWithoutRunningOutOfMemory(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("output");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(child.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            child.destroyForcibly();
        }
        assertThat(output).content().isEqualToNormalizingNewlines("200\n" + "400\n".repeat(6));
    }

    public static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws Exception {
            OpenApiValidator validator =
                    bodySchema("3.1.0", "{items: {type: object}}").build();
            String items = "[" + "{'a':0},".repeat(1_200_000);
            System.out.println(validator.validateRequest(post(items + "{}]")).status());
            Request invalid = post(items + "1]");
            ExecutorService threads = Executors.newFixedThreadPool(6);
            Callable<Integer> check = () -> validator.validateRequest(invalid).status();
            List<Future<Integer>> statuses = threads.invokeAll(Collections.nCopies(6, check));
            threads.shutdown();
            for (Future<Integer> status : statuses) {
                System.out.println(status.get());
            }
        }
    }
}
