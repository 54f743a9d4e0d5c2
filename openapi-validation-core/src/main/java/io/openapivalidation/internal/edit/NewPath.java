package io.openapivalidation.internal.edit;

import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.routing.BasePaths;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The path that a document would need for a URL. It follows the document's own templates as far as they go.
 *
 * @param template without the base path
 * @param values the text of each variable; {@code {}} where a report has masked it
 * @param neighbours for each variable that the document has already, an operation that declares it
 */
public record NewPath(String template, Map<String, String> values, Map<String, Endpoint> neighbours) {
    private static final String MASKED = "{}";

    private static final Pattern WORD =
            Pattern.compile("(?=.{1,40}$)\\.?[A-Za-z]+[0-9]{0,2}(?:[-_.:]?[A-Za-z]+[0-9]?)*+|");
    private static final Pattern MANY_DIGITS = Pattern.compile("(?:[^0-9]*+[0-9]){3}.*");
    private static final Pattern PLURAL = Pattern.compile(".*[^su]s");
    private static final Pattern VARIABLE = Pattern.compile("\\{[^{}]+}");

    /** Returns nothing for a URL that is outside every base path. */
    public static Optional<NewPath> of(String urlPath, Contract contract) {
        List<String> segments = segments(urlPath);
        return basesOfNewPaths(contract).stream()
                .filter(base -> startsWith(segments, segments(base)))
                .max(Comparator.comparingInt(base -> segments(base).size()))
                .map(base -> follow(segments.subList(segments(base).size(), segments.size()), contract.endpoints()));
    }

    /** A new path has no servers of its own, so it is served where the document's are. */
    static List<String> basesOfNewPaths(Contract contract) {
        DocumentContext document = contract.document();
        if (document.options().basePaths() != null) {
            return document.options().basePaths();
        }
        List<Node> servers = document.root().get("servers").elements();
        return servers.isEmpty()
                ? List.of(BasePaths.normalize(document.root().text("basePath", "")))
                : BasePaths.of(servers);
    }

    /** Returns the new variables that a report has masked, each of which may be a fixed word. */
    List<String> doubtfulVariables() {
        return values.keySet().stream()
                .filter(name -> MASKED.equals(values.get(name)) && !neighbours.containsKey(name))
                .toList();
    }

    /** A variable that follows no word most likely hides the name of the resource. */
    boolean hasLostItsName() {
        return doubtfulVariables().stream()
                .anyMatch(name -> template.startsWith("/{" + name + "}") || template.contains("}/{" + name + "}"));
    }

    /** Returns this path as a call of the other's template, if that has variables where this has words. */
    public Optional<NewPath> asCallOf(NewPath other) {
        List<String> own = segments(template);
        List<String> wider = segments(other.template);
        Map<String, String> bound = new LinkedHashMap<>();
        for (int i = 0; i < own.size() && own.size() == wider.size(); i++) {
            if (VARIABLE.matcher(wider.get(i)).matches() && !own.get(i).isEmpty()) {
                bound.put(
                        variable(wider.get(i)),
                        VARIABLE.matcher(own.get(i)).matches()
                                ? values.getOrDefault(variable(own.get(i)), MASKED)
                                : own.get(i));
            } else if (!wider.get(i).equals(own.get(i))) {
                return Optional.empty();
            }
        }
        return bound.size() > values.size()
                ? Optional.of(new NewPath(other.template, bound, other.neighbours))
                : Optional.empty();
    }

    /** Returns each path that has a variable in place of one word that follows a plural, as {@code alice} follows {@code users}. */
    public List<NewPath> withOneMoreVariable() {
        List<String> steps = segments(template);
        List<NewPath> wider = new ArrayList<>();
        for (int i = 1; i < steps.size(); i++) {
            if (PLURAL.matcher(steps.get(i - 1)).matches() && !steps.get(i).isEmpty() && isWord(steps.get(i))) {
                String name = newName(steps.subList(0, i), values.keySet());
                List<String> changed = new ArrayList<>(steps);
                Map<String, String> bound = new LinkedHashMap<>(values);
                bound.put(name, changed.set(i, "{" + name + "}"));
                wider.add(new NewPath("/" + String.join("/", changed), bound, neighbours));
            }
        }
        return wider;
    }

    private static boolean startsWith(List<String> segments, List<String> base) {
        return base.size() <= segments.size()
                && IntStream.range(0, base.size())
                        .allMatch(i -> base.get(i).equals(segments.get(i))
                                || base.get(i).startsWith("{"));
    }

    private static NewPath follow(List<String> segments, List<Endpoint> endpoints) {
        List<String> steps = new ArrayList<>();
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, Endpoint> neighbours = new HashMap<>();
        List<Endpoint> alike = endpoints;
        for (String segment : segments) {
            int depth = steps.size();
            List<Endpoint> literal = alike.stream()
                    .filter(endpoint -> step(endpoint, depth).equals(segment))
                    .toList();
            alike = literal.isEmpty()
                    ? alike.stream()
                            .filter(endpoint -> takes(endpoint, step(endpoint, depth), segment))
                            .toList()
                    : literal;
            if (!literal.isEmpty() || (alike.isEmpty() && isWord(segment))) {
                steps.add(segment);
                continue;
            }
            String known = alike.isEmpty() ? "" : variable(step(alike.get(0), depth));
            String name = known.isEmpty() || values.containsKey(known) ? newName(steps, values.keySet()) : known;
            if (name.equals(known)) {
                neighbours.put(name, alike.get(0));
            }
            values.put(name, segment);
            steps.add("{" + name + "}");
        }
        return alike.stream()
                .filter(endpoint -> segments(endpoint.path()).size() == segments.size())
                .findFirst()
                .map(endpoint -> ofPathItem(endpoint, segments))
                .orElse(new NewPath("/" + String.join("/", steps), values, neighbours));
    }

    /** Names the variable after {@code /pets} {@code petId}. */
    private static String newName(List<String> earlierSteps, Set<String> taken) {
        String noun = earlierSteps.isEmpty()
                ? ""
                : earlierSteps.get(earlierSteps.size() - 1).replaceFirst(".*[-_]", "");
        String name = noun.matches("[a-z]+")
                ? noun.replaceFirst("ies$", "y").replaceFirst("(?<=ss|x)es$|(?<![su])s$", "") + "Id"
                : "id";
        return taken.contains(name) ? name + (taken.size() + 1) : name;
    }

    private static NewPath ofPathItem(Endpoint sibling, List<String> segments) {
        NewPath path = new NewPath(sibling.path(), new LinkedHashMap<>(), new HashMap<>());
        for (int depth = 0; depth < segments.size(); depth++) {
            if (VARIABLE.matcher(step(sibling, depth)).matches()) {
                path.values.put(variable(step(sibling, depth)), segments.get(depth));
                path.neighbours.put(variable(step(sibling, depth)), sibling);
            }
        }
        return path;
    }

    private static boolean takes(Endpoint endpoint, String step, String segment) {
        return VARIABLE.matcher(step).matches()
                && !segment.isEmpty()
                && (!isWord(segment) || endpoint.parameters().accepts(variable(step), segment));
    }

    private static boolean isWord(String segment) {
        return WORD.matcher(segment).matches() && !MANY_DIGITS.matcher(segment).matches();
    }

    private static String variable(String step) {
        return step.substring(1, step.length() - 1);
    }

    private static String step(Endpoint endpoint, int depth) {
        List<String> steps = segments(endpoint.path());
        return depth < steps.size() ? steps.get(depth) : "/";
    }

    private static List<String> segments(String path) {
        return Arrays.stream(path.split("/", -1)).skip(1).toList();
    }
}
