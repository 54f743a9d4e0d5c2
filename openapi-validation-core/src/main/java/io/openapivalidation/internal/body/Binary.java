package io.openapivalidation.internal.body;

import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.text.Wording;

/** Raw bytes, of which a schema can judge only the number. */
final class Binary {
    private Binary() {}

    static void checkSize(long size, Shape shape, Subject subject, DocumentContext document, Findings findings) {
        Keywords.Texts lengths = shape.lengths();
        if (size < lengths.minLength()) {
            String demand = "must have at least " + Wording.count(lengths.minLength(), "byte", "bytes");
            findings.add(subject.violation("minLength", demand, document.specRef(shape.node())));
        } else if (lengths.maxLength() != Integer.MAX_VALUE && size > lengths.maxLength()) {
            String demand = "must have at most " + Wording.count(lengths.maxLength(), "byte", "bytes");
            findings.add(subject.violation("maxLength", demand, document.specRef(shape.node())));
        }
    }
}
