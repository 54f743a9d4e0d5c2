package io.openapivalidation;

import io.openapivalidation.http.Request;
import java.util.EnumSet;
import java.util.List;

/**
 * Loads a document, and then serves each operation: a request, an example reply, and the check of that reply. {@code
 * docs/performance.md} runs it in a small heap.
 */
public final class LargeDocumentRun {
    private LargeDocumentRun() {}

    public static void main(String[] arguments) {
        long start = System.nanoTime();
        OpenApiValidator validator =
                OpenApiValidator.builder().document(arguments[0]).build();
        long loadMillis = (System.nanoTime() - start) / 1_000_000;
        for (Operation operation : validator.operations()) {
            String url = (operation.basePaths().get(0) + operation.path()).replaceAll("\\{[^}]*}", "1") + "?unknown=1";
            for (String type : List.of("application/json", "application/x-www-form-urlencoded")) {
                Request request = Request.builder(operation.method(), url)
                        .header("Content-Type", type)
                        .body("{}")
                        .build();
                validator.validateRequest(request, EnumSet.range(RequestPart.PATH, RequestPart.BODY));
                operation.exampleResponse(request).ifPresent(operation::validateResponse);
            }
        }
        System.gc();
        long heap = (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
        System.out.printf(
                "Loaded in %d ms; %d operations served; %d MB of heap held%n",
                loadMillis, validator.operations().size(), heap);
    }
}
