package io.openapivalidation.containers.classpath;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What each of this module's dependencies brings with it, from the verbose tree that the build writes. */
final class DependencyGraph {
    private final Map<String, Set<String>> needs = new HashMap<>();

    DependencyGraph() throws IOException {
        // The Trivial Graph Format: lines of "id label", then "#", then lines of "id id scope".
        List<String> lines = Files.readAllLines(Path.of("target/dependencies.tgf"));
        int divider = lines.indexOf("#");
        Map<String, String> artifacts = new HashMap<>();
        for (String node : lines.subList(0, divider)) {
            String[] words = node.split("[ :(]+", -1);
            artifacts.put(words[0], words[1] + ":" + words[2]);
        }
        for (String edge : lines.subList(divider + 1, lines.size())) {
            String[] ids = edge.split(" ", -1);
            needs.computeIfAbsent(artifacts.get(ids[0]), from -> new HashSet<>())
                    .add(artifacts.get(ids[1]));
        }
    }

    /** Returns the class path of an application that declares these dependencies, each as {@code group:artifact}. */
    List<String> classPathOf(List<String> declared) {
        Set<String> all = new HashSet<>();
        for (Deque<String> open = new ArrayDeque<>(declared); !open.isEmpty(); ) {
            String artifact = open.pop();
            if (all.add(artifact)) {
                open.addAll(needs.getOrDefault(artifact, Set.of()));
            }
        }
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> all.stream().anyMatch(artifact -> holds(entry, artifact)))
                .toList();
    }

    /** An artifact is in the local repository, or is a module of this build. */
    private static boolean holds(String entry, String artifact) {
        String path = entry.replace(File.separatorChar, '/');
        String[] name = artifact.split(":", -1);
        return path.contains("/" + name[0].replace('.', '/') + "/" + name[1] + "/")
                || path.contains("/" + name[1] + "/target/");
    }
}
