package io.openapivalidation.internal.suggest;

import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.internal.text.Percent;
import io.openapivalidation.internal.tree.SourceFile;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names a document's files in a patch, so that {@code git apply} finds their sources in the user's project. */
public final class PatchPaths {
    /** What a build has copied from the resources: into a jar, a war, or a folder of Maven's or Gradle's. */
    private static final Pattern RESOURCE = Pattern.compile(
            "(?:classpath:|.*/(?:BOOT-INF|WEB-INF)/classes/?!?|(?:jar|nested|war):.*!|.*/target/(?:test-)?classes|.*/build/resources/(?:main|test))/+(.+)");

    private PatchPaths() {}

    /**
     * Returns the path from the working folder. For a file outside it, the path starts at the file's own repository, or else
     * at the folder that holds all the document's files.
     */
    public static String of(SourceFile file, List<SourceFile> all, Path workingFolder) {
        Matcher resource = RESOURCE.matcher(requireNonNullElse(Percent.decode(file.uri()), file.uri()));
        if (resource.matches()) {
            String ofTests = "src/test/resources/" + resource.group(1);
            String ofMain = "src/main/resources/" + resource.group(1);
            return Files.exists(workingFolder.resolve(ofTests)) && !Files.exists(workingFolder.resolve(ofMain))
                    ? ofTests
                    : ofMain;
        }
        List<Path> paths =
                all.stream().flatMap(each -> onDisk(each.uri()).stream()).toList();
        return onDisk(file.uri())
                .map(path -> root(paths, workingFolder.toAbsolutePath().normalize())
                        .relativize(path)
                        .toString()
                        .replace('\\', '/'))
                .orElse(file.name());
    }

    private static Path root(List<Path> files, Path workingFolder) {
        if (workingFolder.getParent() != null && files.stream().allMatch(file -> file.startsWith(workingFolder))) {
            return workingFolder;
        }
        List<Path> above = Stream.iterate(files.get(0).getParent(), Objects::nonNull, Path::getParent)
                .filter(folder -> files.stream().allMatch(file -> file.startsWith(folder)))
                .toList();
        return above.stream()
                .filter(folder -> Files.exists(folder.resolve(".git")))
                .findFirst()
                .orElse(above.get(0));
    }

    static Optional<Path> onDisk(String uri) {
        if (!uri.startsWith("file:")) {
            return Optional.empty();
        }
        URI escaped = URI.create(uri.replace(" ", "%20").replace("{", "%7B").replace("}", "%7D"));
        return Optional.of(Path.of(URI.create(escaped.toASCIIString())).normalize());
    }
}
