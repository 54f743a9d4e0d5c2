package io.openapivalidation.internal.parameter;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Headers;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.context.Options;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parameters of one operation. Each check gives the converted values to a receiver. Thread-safe. */
public final class Parameters {
    public static final BiConsumer<String, JsonNode> DISCARD = (name, value) -> {};

    private static final Set<String> DESCRIBED_ELSEWHERE = Set.of("accept", "content-type", "authorization");

    private final Map<Location, List<Parameter>> byLocation = new EnumMap<>(Location.class);
    private final Set<String> otherQueryNames;
    private final List<Node> declared;
    private final Options options;
    private final Lazy<String> specRef;
    private @Nullable QueryString queryString;
    private String queryStringName = "";

    /** Takes the Parameter Objects that apply, and the query keys that security schemes declare. */
    public Parameters(Node operation, Collection<Node> nodes, Set<String> apiKeys, DocumentContext document) {
        this.declared = List.copyOf(nodes);
        this.options = document.options();
        this.otherQueryNames = new HashSet<>(apiKeys);
        this.otherQueryNames.addAll(options.alwaysAllowedParameters());
        this.specRef = new Lazy<>(() -> document.specRef(operation));
        for (Node node : nodes) {
            String name = node.text("name", "");
            Location location = Location.named(node.text("in", ""));
            boolean ignored = location == Location.HEADER
                    && document.version() != SpecVersion.V2_0
                    && DESCRIBED_ELSEWHERE.contains(name.toLowerCase(Locale.ROOT));
            if (node.text("in", "").equals("querystring")) {
                queryString = new QueryString(node, document);
                queryStringName = name;
            } else if (location != null && !ignored) {
                byLocation
                        .computeIfAbsent(location, key -> new ArrayList<>())
                        .add(new Parameter(node, name, location, Direction.REQUEST, document));
            }
        }
    }

    /** Reads the {@code headers} of a Response or Encoding Object. */
    public static List<Parameter> headers(
            Node owner, Location location, Direction direction, DocumentContext document) {
        return owner.get("headers").members().stream()
                .filter(header -> !header.name().equalsIgnoreCase("Content-Type"))
                .map(header -> new Parameter(document.follow(header), header.name(), location, direction, document))
                .toList();
    }

    public static void checkHeaders(
            List<Parameter> parameters, Headers headers, Findings findings, BiConsumer<String, JsonNode> receiver) {
        for (Parameter parameter : parameters) {
            give(parameter.name(), parameter.checkHeader(headers.all(parameter.name()), findings), receiver);
        }
    }

    /** Returns the Parameter Objects, those that are not checked here included. */
    public List<Node> declared() {
        return declared;
    }

    public List<Parameter> in(Location location) {
        return byLocation.getOrDefault(location, List.of());
    }

    public void checkPath(Map<String, String> values, Findings findings, BiConsumer<String, JsonNode> receiver) {
        for (Parameter parameter : in(Location.PATH)) {
            give(parameter.name(), parameter.checkPath(values.get(parameter.name()), findings), receiver);
        }
    }

    /** Takes also the undeclared keys that are tolerated in this request. */
    public void checkQuery(
            String query, Predicate<String> tolerated, Findings findings, BiConsumer<String, JsonNode> receiver) {
        try {
            if (queryString != null) {
                give(
                        queryStringName,
                        queryString.check(withoutOtherNames(query), options.limits(), findings),
                        receiver);
            } else if (!query.isEmpty() || !in(Location.QUERY).isEmpty()) {
                Pairs pairs = Pairs.ofQuery(query, options.limits());
                checkPairs(Location.QUERY, pairs, findings, receiver);
                if (!options.additionalParameters()) {
                    checkUndeclared(pairs, tolerated, findings);
                }
            }
        } catch (LimitExceededException e) {
            findings.add(Location.QUERY.whole("The query"), e, specRef.get());
        }
    }

    public void checkCookies(Headers headers, Findings findings, BiConsumer<String, JsonNode> receiver) {
        try {
            if (!in(Location.COOKIE).isEmpty()) {
                checkPairs(Location.COOKIE, Pairs.ofCookies(headers, options.limits()), findings, receiver);
            }
        } catch (LimitExceededException e) {
            findings.add(Location.COOKIE.whole("The Cookie header"), e, specRef.get());
        }
    }

    private void checkPairs(Location location, Pairs pairs, Findings findings, BiConsumer<String, JsonNode> receiver) {
        Predicate<String> named = key -> isNamed(location, key);
        for (Parameter parameter : in(location)) {
            give(parameter.name(), parameter.checkPairs(pairs, named, findings), receiver);
        }
    }

    private boolean isNamed(Location location, String key) {
        for (Parameter parameter : in(location)) {
            if (parameter.field().names(key)) {
                return true;
            }
        }
        return location == Location.QUERY && otherQueryNames.contains(key);
    }

    private void checkUndeclared(Pairs pairs, Predicate<String> tolerated, Findings findings) {
        for (String key : pairs.names()) {
            if (findings.isFull() || isNamed(Location.QUERY, key) || tolerated.test(key)) {
                continue;
            }
            if (in(Location.QUERY).stream()
                    .noneMatch(parameter -> parameter.field().invites(key))) {
                String demand = "is not declared" + Wording.advice(key, unusedQueryNames(pairs));
                findings.add(Location.QUERY.subject(key).violation("additionalParameters", demand, specRef.get()));
            }
        }
    }

    private List<String> unusedQueryNames(Pairs pairs) {
        return in(Location.QUERY).stream()
                .map(Parameter::field)
                .flatMap(field -> field.spreads() ? field.shape().propertyNames().stream() : Stream.of(field.name()))
                .filter(name -> !pairs.names().contains(name))
                .toList();
    }

    private String withoutOtherNames(String query) {
        return otherQueryNames.isEmpty()
                ? query
                : Arrays.stream(query.split("&", -1))
                        .filter(pair -> Collections.disjoint(
                                Pairs.ofQuery(pair, options.limits()).names(), otherQueryNames))
                        .collect(Collectors.joining("&"));
    }

    private static void give(String name, @Nullable JsonNode value, BiConsumer<String, JsonNode> receiver) {
        if (value != null) {
            receiver.accept(name, value);
        }
    }
}
