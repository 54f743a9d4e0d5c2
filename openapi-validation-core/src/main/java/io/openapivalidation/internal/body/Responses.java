package io.openapivalidation.internal.body;

import io.openapivalidation.http.Body;
import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.parameter.Parameters;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.Violation;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an operation says about its responses. Thread-safe. */
public final class Responses {
    private static final Subject STATUS =
            Subject.body(ErrorCode.INVALID_RSP, "/response/status", "The response status");

    private final Node node;
    private final boolean unreadable;
    private final DocumentContext document;
    private final Map<String, DeclaredResponse> byKey = new LinkedHashMap<>();

    /** What {@link #find} gives for the usual statuses, from 200 on. */
    private final @Nullable DeclaredResponse[] ofSuccess = new DeclaredResponse[5];

    public Responses(Node operation, DocumentContext document) {
        this.node = operation.get("responses");
        this.unreadable = DocumentContext.isUnreadable(operation);
        this.document = document;
        for (Node entry : node.members()) {
            if (!entry.name().startsWith("x-")) {
                DeclaredResponse response = DeclaredResponse.of(entry, operation, document);
                byKey.put(response.key(), response);
            }
        }
        Arrays.setAll(ofSuccess, index -> lookUp(200 + index));
    }

    public Collection<DeclaredResponse> all() {
        return byKey.values();
    }

    /** Returns the response for a status: its own, else that of its range, else the default. */
    public @Nullable DeclaredResponse find(int status) {
        return status >= 200 && status - 200 < ofSuccess.length ? ofSuccess[status - 200] : lookUp(status);
    }

    private @Nullable DeclaredResponse lookUp(int status) {
        DeclaredResponse response = byKey.get(Integer.toString(status));
        response = response != null ? response : byKey.get(status / 100 + "XX");
        return response != null ? response : byKey.get("default");
    }

    public static boolean mayHaveBody(int status) {
        return status >= 200 && status != 204 && status != 205 && status != 304;
    }

    /** Checks a response; {@code request} is null if it is not known. */
    public void check(@Nullable Request request, Response response, Findings findings) {
        int status = response.status();
        DeclaredResponse declared = find(status);
        if ((declared == null || declared.key().equals("default"))
                && request != null
                && isMadeByHttp(request, status)) {
            if (status == 206) {
                findings.unchecked(UncheckedReason.PARTIAL_CONTENT);
            }
            return;
        }
        if (unreadable || (declared != null && DocumentContext.isUnreadable(declared.node()))) {
            findings.unchecked(UncheckedReason.DOCUMENT_FLAW);
            return;
        }
        if (declared == null) {
            // Since 3.1 an operation may say nothing about its responses.
            if (!byKey.isEmpty()) {
                String demand = "must be " + Wording.list(byKey.keySet(), "or") + ", but is " + status;
                UndeclaredBody.report(
                        STATUS.violation("responses", demand, document.specRef(node)),
                        Facts.of(Mismatch.STATUS).withStatus(status),
                        response.headers(),
                        mayHaveBody(status) ? response.body() : Body.none(),
                        document,
                        findings);
            }
            return;
        }
        if (document.options().validateResponseHeaders()) {
            Parameters.checkHeaders(declared.headers(), response.headers(), findings, Parameters.DISCARD);
        }
        if (!(document.options().failFast() && findings.hasErrors())) {
            checkBody(declared, request != null && request.method().equals("HEAD"), response, findings);
        }
    }

    /** Frameworks answer conditional and range requests by themselves, and documents leave those statuses out. */
    private static boolean isMadeByHttp(Request request, int status) {
        return switch (status) {
            case 206, 416 -> has(request.headers(), "Range");
            case 304 -> has(request.headers(), "If-None-Match") || has(request.headers(), "If-Modified-Since");
            default -> false;
        };
    }

    private void checkBody(DeclaredResponse declared, boolean head, Response response, Findings findings) {
        Content content = declared.content();
        Headers headers = response.headers();
        boolean empty = response.body().isEmpty();
        if (head || !mayHaveBody(response.status())) {
            if (head && mayHaveBody(response.status()) && !content.media().isEmpty() && has(headers, "Content-Type")) {
                content.checkType(headers, response.body(), findings);
            } else if (response.status() == 204 && response.body() instanceof Body.Bytes && !empty) {
                findings.add(violation(declared, "content", "must be empty with status 204"));
            }
        } else if (content.media().isEmpty()) {
            if (!empty) {
                String demand = "must be empty, since the document declares no content for " + declared.key();
                UndeclaredBody.report(
                        violation(declared, "content", demand),
                        Facts.of(Mismatch.UNDECLARED_BODY).withStatus(response.status()),
                        headers,
                        response.body(),
                        document,
                        findings);
            }
        } else if (response.status() == 206 && isByteRange(headers)) {
            findings.unchecked(UncheckedReason.PARTIAL_CONTENT);
        } else if (empty && !mayBeEmpty(content, headers)) {
            findings.add(
                    violation(declared, "required", "is required; send it as " + content.describe()),
                    Facts.of(Mismatch.MISSING_BODY).withStatus(response.status()),
                    Sketch.NONE);
        } else {
            content.check(headers, response.body(), findings);
        }
    }

    private static boolean isByteRange(Headers headers) {
        return headers.first("Content-Range").orElse("").startsWith("bytes")
                || headers.first("Content-Type").orElse("").startsWith("multipart/byteranges");
    }

    /** An empty file, text or stream is a body; an empty JSON text is none. */
    private static boolean mayBeEmpty(Content content, Headers headers) {
        Content.Choice choice =
                headers.first("Content-Type").map(content::choose).orElse(null);
        return choice != null && !choice.actual().isJson() && choice.reading() != Reading.IMPOSSIBLE;
    }

    private static boolean has(Headers headers, String name) {
        return !headers.all(name).isEmpty();
    }

    private Violation violation(DeclaredResponse declared, String keyword, String demand) {
        return Side.RESPONSE.body().violation(keyword, demand, document.specRef(declared.node()));
    }
}
