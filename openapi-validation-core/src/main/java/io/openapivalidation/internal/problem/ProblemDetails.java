package io.openapivalidation.internal.problem;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.util.List;

/** The body of a refusal, in the form of RFC 9457. */
public record ProblemDetails(int status, String detail, List<Violation> violations) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** Takes an invalid report. */
    public static ProblemDetails ofRequest(ValidationReport report) {
        List<Violation> violations = report.violations();
        String more = violations.size() == 1 ? "" : " See violations for " + (violations.size() - 1) + " more.";
        return new ProblemDetails(report.status(), violations.get(0).message() + more, violations);
    }

    public String toJson() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("type", "about:blank")
                .put("title", title())
                .put("status", status)
                .put("detail", detail);
        violations.forEach(
                violation -> json.withArrayProperty("violations").addRawValue(new RawValue(violation.toJson())));
        return json.toString();
    }

    private String title() {
        return switch (status) {
            case 400 -> "Bad Request";
            case 401 -> "Unauthorized";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            case 405 -> "Method Not Allowed";
            case 406 -> "Not Acceptable";
            case 413 -> "Content Too Large";
            case 415 -> "Unsupported Media Type";
            case 501 -> "Not Implemented";
            case 503 -> "Service Unavailable";
            default -> "Internal Server Error";
        };
    }
}
