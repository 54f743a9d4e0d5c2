package io.openapivalidation.internal.edit;

import io.openapivalidation.internal.evidence.DataNames;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.tally.ViolationGroup;
import io.openapivalidation.internal.tree.Node;
import java.util.List;

/** Picks the edit for each need, and makes it in a draft. Not thread-safe. */
public final class Editor {
    private final Draft draft;
    private final MessageEdits messages;
    private final RouteEdits routes;

    public Editor(Draft draft) {
        KnownSchemas known = new KnownSchemas(draft);
        this.draft = draft;
        this.messages = new MessageEdits(draft, known);
        this.routes = new RouteEdits(draft, known);
    }

    public EditOutcome allow(Need need) {
        if (isMasked(need.facts())) {
            return new EditOutcome.Declined("The name looks like data, or is one of very many, and so was not kept.");
        }
        return switch (need.facts().mismatch()) {
            case STATUS -> messages.addStatus(need);
            case MEDIA_TYPE -> messages.addMediaType(need);
            case UNDECLARED_BODY -> messages.addBody(need);
            case MISSING_BODY -> messages.allowNoBody(need);
            case UNDECLARED_PARAMETER -> messages.addQueryParameter(need);
            case MISSING_PROPERTY -> new PropertyEdits(draft).makeOptional(need);
            case FORBIDDEN_PROPERTY, UNDECLARED_PROPERTY -> new PropertyEdits(draft).add(need);
            case NULL -> new TypeEdits(draft).allowNull(need);
            case TYPE -> new TypeEdits(draft).allowType(need);
            case VARIANT -> new ChoiceEdits(draft).addVariant(need);
            case AMBIGUOUS -> new ChoiceEdits(draft).allowSeveral(need);
            case KEYWORD -> allowKeyword(need);
        };
    }

    public EditOutcome addOperation(String method, List<NewPath> calls, List<ViolationGroup> carried) {
        return routes.add(method, calls, carried);
    }

    /** Returns whether the bodies of an undeclared media type are meant by the schema that they were checked against. */
    public boolean keepsSchema(Need mediaType) {
        return messages.keepsSchema(mediaType);
    }

    static boolean isMasked(Facts facts) {
        return switch (facts.mismatch()) {
            case UNDECLARED_PARAMETER, FORBIDDEN_PROPERTY, UNDECLARED_PROPERTY ->
                facts.name().equals(DataNames.MASK) || DataNames.isAddressOrId(facts.name());
            default -> facts.mediaType().equals(DataNames.MASK);
        };
    }

    private EditOutcome allowKeyword(Need need) {
        if (ValueEdits.canWiden(need.keyword())) {
            return new ValueEdits(draft).widen(need);
        }
        return switch (need.keyword()) {
            case "readOnly" -> new PropertyEdits(draft).makeWritable(need);
            case "required" -> makeParameterOptional(need);
            case "security" ->
                new EditOutcome.Declined(
                        "A security requirement is never suggested away. If the request did lack credentials, the application let it in.");
            case "writeOnly" ->
                new EditOutcome.Declined(
                        "A write-only property is never suggested away: the application may be leaking it.");
            case "syntax" -> new EditOutcome.Declined("The message is malformed, which no edit can allow.");
            default ->
                new EditOutcome.Declined("No small edit allows this: change the code, or edit the rule by hand.");
        };
    }

    private EditOutcome makeParameterOptional(Need need) {
        Node parameter = need.rule();
        if (parameter.text("in", "").equals("path") || !parameter.has("required")) {
            return new EditOutcome.Declined("A part of the path cannot be optional.");
        }
        return draft.edit(
                parameter, json -> MessageEdits.makeOptional(json, parameter, Places.name(parameter, need.endpoint())));
    }
}
