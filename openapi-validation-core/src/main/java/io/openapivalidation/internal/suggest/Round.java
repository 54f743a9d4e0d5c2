package io.openapivalidation.internal.suggest;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.edit.Draft;
import io.openapivalidation.internal.edit.EditOutcome;
import io.openapivalidation.internal.edit.Editor;
import io.openapivalidation.internal.edit.Need;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.tally.OperationTally;
import io.openapivalidation.internal.tally.Origin;
import io.openapivalidation.internal.tally.Tally;
import io.openapivalidation.internal.tally.ViolationGroup;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over the faults that a document has now. Its edits may uncover others, which are left to the next. */
final class Round {

    /** The faults that one edit would cure. */
    private record Target(
            @Nullable String operationId,
            @Nullable Origin excluded,
            String keyword,
            String specRef,
            Facts facts,
            @Nullable JsonNode variant) {}

    /** The bodies of one media type that an operation does not declare. */
    record ForeignBodies(String operationId, boolean inRequests, String mediaType) {}

    final List<Decision> edits = new ArrayList<>();
    final List<Decision> declined = new ArrayList<>();

    /** The faults for which the document seems to need no edit. */
    final List<Decision> settled = new ArrayList<>();

    private final Draft draft;
    private final Editor editor;
    private final Criteria criteria;
    private final Set<Object> vetoed;
    private final Map<ForeignBodies, Boolean> keepSchema;
    private final Map<String, Endpoint> endpoints = new HashMap<>();

    /** {@code keepSchema} is what earlier rounds have decided for undeclared media types; this one adds to it. */
    Round(Draft draft, Criteria criteria, Set<Object> vetoed, Map<ForeignBodies, Boolean> keepSchema) {
        this.draft = draft;
        this.editor = new Editor(draft);
        this.criteria = criteria;
        this.vetoed = vetoed;
        this.keepSchema = keepSchema;
        Stream.concat(draft.contract().endpoints().stream(), draft.contract().webhooks().stream())
                .forEach(endpoint -> endpoints.putIfAbsent(endpoint.id(), endpoint));
    }

    void run(List<Tally> tallies) {
        Map<Target, Support> targets = new LinkedHashMap<>();
        for (Tally tally : tallies) {
            for (OperationTally operation : tally.operations()) {
                operation.groups().stream()
                        .filter(group -> counts(operation, group))
                        .forEach(group -> targets.computeIfAbsent(targetOf(operation, group), key -> new Support())
                                .add(operation, group));
            }
        }
        // An edit may wrap a schema, and so move what is inside it.
        targets.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -depth(entry.getKey())))
                .forEachOrdered(entry -> decide(entry.getKey(), entry.getValue()));
        UndocumentedCalls.in(tallies, draft.contract()).forEach(this::decide);
    }

    /** A body of an undeclared media type says nothing against a schema that is not meant for it. */
    private boolean counts(OperationTally operation, ViolationGroup group) {
        String mediaType = group.facts().mediaType();
        if (!group.isViolation() && !criteria.undeclaredProperties()) {
            return false;
        }
        return mediaType.isEmpty()
                || isAboutTheMessage(group.facts())
                || keepSchema.getOrDefault(
                        new ForeignBodies(
                                operation.declared().id(), group.key().origin().isRequest(), mediaType),
                        false);
    }

    private static boolean isAboutTheMessage(Facts facts) {
        return Set.of(Mismatch.STATUS, Mismatch.MEDIA_TYPE, Mismatch.UNDECLARED_BODY, Mismatch.MISSING_BODY)
                .contains(facts.mismatch());
    }

    private Target targetOf(OperationTally operation, ViolationGroup group) {
        ViolationGroup.Key key = group.key();
        Facts facts = isAboutTheMessage(key.facts()) ? key.facts() : key.facts().withMediaType("");
        boolean sharedContent =
                facts.mismatch() == Mismatch.MEDIA_TYPE && key.specRef().endsWith("/content");
        return new Target(
                isAboutTheMessage(facts) && !sharedContent
                        ? operation.declared().id()
                        : null,
                key.origin().isEvidence() ? null : key.origin(),
                key.keyword(),
                key.specRef(),
                facts,
                facts.mismatch() == Mismatch.VARIANT ? key.sample() : null);
    }

    /** Of the edits to one schema, those of its type come last. */
    private static int depth(Target target) {
        String site = target.facts().site();
        return site.isEmpty()
                ? 2 * target.specRef().length()
                : 2 * site.length() - (target.facts().mismatch() == Mismatch.NULL ? 2 : 1);
    }

    private void decide(Target target, Support support) {
        Decision fault = new Decision(
                target,
                target.specRef(),
                support.message(),
                "",
                support.exchanges(),
                support.checked(),
                support.causes);
        Endpoint endpoint = endpoints.get(support.operationIds().get(0));
        Node rule = draft.files().find(target.specRef()).orElse(null);
        if (target.excluded() != null) {
            declined.add(fault.withRemark(whyNoEvidence(target.excluded())));
        } else if (endpoint == null || rule == null) {
            declined.add(fault.withRemark("The document has no such rule: the report may be of another document."));
        } else {
            Facts facts = target.facts();
            Need need = new Need(
                    target.keyword(),
                    facts,
                    rule,
                    endpoint,
                    support.inResponses(),
                    support.sketch(),
                    support.samples(),
                    support.share(facts.status()));
            if (attempt(fault, () -> editor.allow(need)) && facts.mismatch() == Mismatch.MEDIA_TYPE) {
                support.operationIds()
                        .forEach(id -> keepSchema.merge(
                                new ForeignBodies(id, !need.inResponses(), facts.mediaType()),
                                editor.keepsSchema(need),
                                Boolean::logicalAnd));
            }
        }
    }

    private void decide(UndocumentedCalls calls) {
        Decision fault = new Decision(
                calls.route(),
                "#/paths",
                SafeText.of(calls.route(), 200) + " is served, but not declared.",
                "",
                calls.count(),
                calls.count(),
                Set.of());
        attempt(
                fault,
                () -> calls.paths().isEmpty()
                        ? new EditOutcome.Declined(
                                "Its path is outside the document's base paths, or was not kept whole.")
                        : editor.addOperation(calls.method(), calls.paths(), calls.messages()));
    }

    /** Returns whether the draft was edited. */
    private boolean attempt(Decision fault, Supplier<EditOutcome> edit) {
        EditOutcome outcome;
        if (fault.exchanges() < criteria.minExchanges()) {
            outcome = new EditOutcome.Declined("It was seen in fewer than " + criteria.minExchanges() + " exchanges.");
        } else if (vetoed.contains(fault.subject())) {
            outcome = new EditOutcome.Declined("The edit would give the document an error.");
        } else {
            outcome = edit.get();
        }
        if (outcome instanceof EditOutcome.Edited made) {
            edits.add(new Decision(
                    fault.subject(),
                    draft.files().specRef(made.place()),
                    made.description(),
                    made.caution(),
                    fault.exchanges(),
                    fault.checked(),
                    fault.causes()));
            return true;
        }
        if (outcome instanceof EditOutcome.Declined left) {
            declined.add(fault.withRemark(left.reason()));
        } else {
            settled.add(fault);
        }
        return false;
    }

    private static String whyNoEvidence(Origin origin) {
        return switch (origin) {
            case REFUSED_REQUEST -> "The request failed, so it is no evidence of what the application accepts.";
            case OWN_REFUSAL ->
                "The reply is the filter's own refusal of a bad request, and no evidence of what the application does.";
            case SERVER_ERROR_RESPONSE -> "A 5xx response is a fault of the application, and is never suggested away.";
            default -> "A report of version 1 holds too little for an edit: record the traffic again.";
        };
    }
}
