package io.openapivalidation.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;

/**
 * A block of Java in the manual.
 *
 * @param imports those of this block and of the earlier ones on its page
 * @param output what the text after the block says that it prints
 */
record JavaExample(Path page, List<String> imports, String code, Optional<String> output) {
    private static final String BLOCK = "(?s)```java\n(.*?)```(?:\\s+It prints:\\s+```text\n(.*?)```)?";

    static List<JavaExample> all() throws IOException {
        List<JavaExample> examples = new ArrayList<>();
        for (Path page : Pages.all()) {
            Set<String> imports = new LinkedHashSet<>();
            for (MatchResult block : Pages.find(BLOCK, page)) {
                var lines =
                        block.group(1).lines().collect(Collectors.partitioningBy(line -> line.startsWith("import ")));
                imports.addAll(lines.get(true));
                String code = String.join("\n", lines.get(false)).strip();
                examples.add(new JavaExample(page, List.copyOf(imports), code, Optional.ofNullable(block.group(2))));
            }
        }
        return examples;
    }

    /** The other examples declare beans, controllers or tests, which only a framework calls. */
    boolean isStatements() {
        return !code.matches("(?s)(@|class |interface ).*");
    }

    /** Returns the class {@code Example}, whose method {@code run} has the statements. */
    String source() throws IOException {
        // A JVM cannot change its working folder, so relative paths are resolved by hand.
        String members = isStatements()
                ? "public void run() throws Exception {\n"
                        + code.replace("Path.of(", "Path.of(workingFolder.toString(), ") + "\n}"
                : code;
        return Files.readString(Path.of("src/test/resources/example.java.txt"))
                .replace("// IMPORTS", String.join("\n", imports))
                .replace("// EXAMPLE", members);
    }

    @Override
    public String toString() {
        return page.getFileName() + ": " + code.lines().findFirst().orElse("");
    }
}
