package io.openapivalidation.internal.parameter;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Headers;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.context.Options;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.routing.PathKey;
import io.openapivalidation.internal.routing.PathTemplate;
import io.openapivalidation.internal.routing.ValueTest;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import io.openapivalidation.report.UncheckedReason;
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
public final class Parameters implements ValueTest {
    public static final BiConsumer<String, JsonNode> DISCARD = (name, value) -> {};

    private static final Set<String> DESCRIBED_ELSEWHERE = Set.of("accept", "content-type", "authorization");

    private final Map<Location, List<Parameter>> byLocation = new EnumMap<>(Location.class);
    private final Set<String> otherQueryNames;
    private final List<Node> declared;
    private final Options options;
    private final Lazy<String> specRef;
    private final KeyDemands keyDemands;
    private final Lazy<Selector> selector;
    /** The query parameters with names such as {@code filter[name]}, whose keys no object takes for its members. */
    private final List<Parameter> memberLike;
    /** Whether there may be a parameter that the document does not let us read. */
    private final boolean incomplete;

    private @Nullable QueryString queryString;
    private String queryStringName = "";

    /** Takes the Parameter Objects that apply, and the query keys that security schemes declare. */
    public Parameters(
            Node operation,
            Collection<Node> nodes,
            PathTemplate template,
            Set<String> apiKeys,
            DocumentContext document) {
        PathKey key = template.key();
        this.declared = nodes.stream()
                .filter(node -> !DocumentContext.isUnreadable(node))
                .toList();
        this.options = document.options();
        this.otherQueryNames = new HashSet<>(apiKeys);
        this.otherQueryNames.addAll(options.alwaysAllowedParameters());
        this.otherQueryNames.addAll(key.optionalQueryNames());
        key.query().forEach(pair -> otherQueryNames.add(pair.name()));
        this.specRef = new Lazy<>(() -> document.specRef(operation));
        this.keyDemands = new KeyDemands(template, specRef);
        boolean readable = declared.size() == nodes.size();
        for (Node node : declared) {
            if (node.text("in", "").equals("querystring")) {
                queryString =
                        document.tolerate(() -> new QueryString(node, document)).orElse(null);
                queryStringName = node.text("name", "");
                readable &= queryString != null;
            } else {
                add(node, template, document);
            }
        }
        this.incomplete = !readable;
        this.memberLike = in(Location.QUERY).stream()
                .filter(parameter ->
                        parameter.name().contains("[") || parameter.name().contains("."))
                .toList();
        this.selector = new Lazy<>(() -> new Selector(
                key, byLocation.values().stream().flatMap(List::stream).toList()));
    }

    private void add(Node node, PathTemplate template, DocumentContext document) {
        String name = node.text("name", "");
        Location location = Location.named(node.text("in", ""));
        if (location == Location.PATH
                && !template.hasVariable(name)
                && template.key().pairOf(name).isPresent()) {
            // Its variable is in the query of the path's key.
            name = template.key().pairOf(name).orElseThrow().name();
            location = Location.QUERY;
        }
        boolean ignored = location == Location.HEADER
                && document.version() != SpecVersion.V2_0
                && DESCRIBED_ELSEWHERE.contains(name.toLowerCase(Locale.ROOT));
        if (location != null && !ignored) {
            byLocation
                    .computeIfAbsent(location, key -> new ArrayList<>())
                    .add(new Parameter(node, name, location, Direction.REQUEST, document));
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

    /** Returns whether more is asked of a query than that its keys are declared. */
    public boolean hasQueryRules() {
        return queryString != null || !in(Location.QUERY).isEmpty() || keyDemands.hasQuery();
    }

    /** Returns whether any rule looks at the values of this key in a query. */
    public boolean hasQueryRuleFor(String key) {
        return queryString != null
                || isNamed(Location.QUERY, key)
                || in(Location.QUERY).stream()
                        .anyMatch(parameter -> parameter.name().equals(key)
                                || parameter.field().invites(key));
    }

    public Selector selector() {
        return selector.get();
    }

    @Override
    public boolean accepts(String variable, String encodedValue) {
        Findings findings = new Findings(1);
        keyDemands.checkVariable(variable, encodedValue, findings);
        return !findings.hasErrors()
                && in(Location.PATH).stream()
                        .allMatch(
                                parameter -> !parameter.name().equals(variable) || parameter.acceptsPath(encodedValue));
    }

    public void checkPath(Map<String, String> values, Findings findings, BiConsumer<String, JsonNode> receiver) {
        for (Parameter parameter : in(Location.PATH)) {
            String raw = values.get(parameter.name());
            boolean absent = raw == null || (raw.isEmpty() && !keyDemands.mayBeEmpty(parameter.name()));
            give(parameter.name(), parameter.checkPath(absent ? null : raw, findings), receiver);
        }
        keyDemands.checkPath(values, findings);
        countGaps(findings);
    }

    /** For an operation without a path of its own, whose values only the caller can know. */
    public void checkGivenPathValues(
            Map<String, String> values, Findings findings, BiConsumer<String, JsonNode> receiver) {
        for (Parameter parameter : in(Location.PATH)) {
            String raw = values.get(parameter.name());
            if (raw != null) {
                give(parameter.name(), parameter.checkPath(raw.isEmpty() ? null : raw, findings), receiver);
            }
        }
        countGaps(findings);
    }

    private void countGaps(Findings findings) {
        if (incomplete) {
            findings.unchecked(UncheckedReason.DOCUMENT_FLAW);
        }
    }

    /** Takes also the undeclared keys that are tolerated in this request. */
    public void checkQuery(
            String query, Predicate<String> tolerated, Findings findings, BiConsumer<String, JsonNode> receiver) {
        countGaps(findings);
        try {
            if (queryString != null) {
                give(
                        queryStringName,
                        queryString.check(withoutOtherNames(query), options.limits(), findings),
                        receiver);
            } else if (!query.isEmpty() || hasQueryRules()) {
                Pairs pairs = Pairs.ofQuery(query, options.limits());
                checkPairs(Location.QUERY, pairs, findings, receiver);
                keyDemands.checkQuery(pairs, in(Location.QUERY), findings);
                if (!options.additionalParameters() && !incomplete) {
                    checkUndeclared(pairs, tolerated, findings);
                }
            }
        } catch (LimitExceededException e) {
            findings.add(Location.QUERY.whole("The query"), e, specRef.get());
        }
    }

    public void checkCookies(Headers headers, Findings findings, BiConsumer<String, JsonNode> receiver) {
        countGaps(findings);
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
            Pairs own = location == Location.QUERY
                            && !memberLike.isEmpty()
                            && parameter.field().takesOtherKeys()
                    ? pairs.without(key -> belongsToAnother(key, parameter))
                    : pairs;
            give(parameter.name(), parameter.checkPairs(own, named, findings), receiver);
        }
    }

    /** Of the parameters that could take a key as a member, the one with the longest name does. */
    private boolean belongsToAnother(String key, Parameter parameter) {
        if (parameter.field().shape().propertyNames().contains(key)) {
            return false;
        }
        int ownLength = key.startsWith(parameter.name()) ? parameter.name().length() : 0;
        return memberLike.stream()
                .anyMatch(other -> !other.equals(parameter)
                        && other.name().length() > ownLength
                        && key.startsWith(other.name())
                        && other.field().names(key));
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
                    .noneMatch(parameter -> parameter.field().invites(key) || parameter.maySpreadOver(pairs))) {
                String demand = "is not declared" + Wording.advice(key, unusedQueryNames(pairs));
                findings.add(
                        Location.QUERY.subject(key).violation("additionalParameters", demand, specRef.get()),
                        Facts.of(Mismatch.UNDECLARED_PARAMETER).withName(key),
                        Sketch.ofTexts(pairs.values(key)));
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
