package io.openapivalidation.internal.parameter;

import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.routing.PathKey;
import io.openapivalidation.internal.routing.PathTemplate;
import io.openapivalidation.internal.routing.Placeholder;
import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import io.openapivalidation.internal.text.Percent;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.report.UncheckedReason;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a path's key asks of a request beyond its parameters: the pairs of its query, and regular expressions. */
final class KeyDemands {
    private final List<PathKey.Pair> query;
    private final Map<String, SchemaPattern> patterns;
    private final Set<String> mayBeEmpty;
    private final Set<String> unreadable;
    private final Lazy<String> specRef;

    KeyDemands(PathTemplate template, Lazy<String> specRef) {
        this.query = template.key().query();
        this.patterns = template.patterns();
        this.mayBeEmpty = template.catchAllVariables();
        this.unreadable = template.placeholders().stream()
                .filter(placeholder -> !placeholder.regex().isEmpty() && !patterns.containsKey(placeholder.name()))
                .map(Placeholder::name)
                .collect(Collectors.toUnmodifiableSet());
        this.specRef = specRef;
    }

    boolean hasQuery() {
        return !query.isEmpty();
    }

    boolean mayBeEmpty(String variable) {
        return mayBeEmpty.contains(variable);
    }

    void checkPath(Map<String, String> values, Findings findings) {
        if (!unreadable.isEmpty()) {
            findings.unchecked(UncheckedReason.DOCUMENT_FLAW);
        }
        if (!patterns.isEmpty()) {
            new TreeMap<>(values).forEach((name, raw) -> checkVariable(name, raw, findings));
        }
    }

    void checkVariable(String name, String raw, Findings findings) {
        SchemaPattern pattern = patterns.get(name);
        try {
            if (pattern != null && !pattern.find(Objects.requireNonNullElse(Percent.decode(raw), raw))) {
                String demand = "must match the pattern " + SafeText.of(pattern.toString(), 200);
                findings.add(Location.PATH.subject(name).violation("pattern", demand, specRef.get()));
            }
        } catch (LimitExceededException e) {
            findings.add(Location.PATH.subject(name), e, specRef.get());
        }
    }

    /** Takes also the declared parameters, each of which says for itself whether it may be left out. */
    void checkQuery(Pairs pairs, List<Parameter> declared, Findings findings) {
        for (PathKey.Pair pair : query) {
            List<String> values = pairs.values(pair.name());
            Subject subject = Location.QUERY.subject(pair.name());
            if (values.isEmpty()
                    && declared.stream().noneMatch(parameter -> parameter.name().equals(pair.name()))) {
                findings.add(subject.violation("required", "is required, but is missing", specRef.get()));
            } else if (pair.value() != null && !values.stream().allMatch(raw -> allows(pair.name(), raw))) {
                findings.add(subject.violation("const", "must be " + SafeText.name(pair.value()), specRef.get()));
            }
        }
    }

    private boolean allows(String name, String raw) {
        String text = Escaping.QUERY.decodeOrNull(raw);
        return text != null && query.stream().anyMatch(pair -> pair.name().equals(name) && text.equals(pair.value()));
    }
}
