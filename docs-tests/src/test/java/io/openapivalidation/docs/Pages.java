package io.openapivalidation.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under {@code docs/}. */
final class Pages {
    static final Path ROOT = Path.of("..");

    /** A fenced block of code. */
    record Block(Path page, String text) {
        @Override
        public String toString() {
            return page.getFileName() + ": " + text.lines().findFirst().orElse("");
        }
    }

    private Pages() {}

    static List<Path> all() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    static List<Block> blocks(String language) throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (Path page : all()) {
            find("(?s)```" + language + "\n(.*?)```", page)
                    .forEach(block -> blocks.add(new Block(page, block.group(1))));
        }
        return blocks;
    }

    static List<MatchResult> find(String regex, Path page) throws IOException {
        return Pattern.compile(regex).matcher(Files.readString(page)).results().toList();
    }
}
