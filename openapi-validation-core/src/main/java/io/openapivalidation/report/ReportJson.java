package io.openapivalidation.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** The JSON form of reports and violations. */
final class ReportJson {
    private ReportJson() {}

    static ObjectNode of(ValidationReport report) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("valid", report.isValid());
        json.put("operationId", report.operationId().orElse(null));
        addAll(json.putArray("violations"), report.violations());
        if (!report.warnings().isEmpty()) {
            addAll(json.putArray("warnings"), report.warnings());
        }
        if (!report.unchecked().isEmpty()) {
            ArrayNode reasons = json.putArray("unchecked");
            report.unchecked().forEach(reason -> reasons.add(reason.name()));
        }
        return json;
    }

    static ObjectNode of(Violation violation) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("code", violation.code().name());
        json.put("location", violation.location());
        json.put("keyword", violation.keyword());
        json.put("message", violation.message());
        json.put("specRef", violation.specRef());
        addAll(json.putArray("causes"), violation.causes());
        return json;
    }

    private static void addAll(ArrayNode array, List<Violation> violations) {
        violations.forEach(violation -> array.add(of(violation)));
    }
}
