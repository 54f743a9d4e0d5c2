package io.openapivalidation.internal.schema.model;

import io.openapivalidation.internal.schema.format.Formats;
import java.util.List;

/** The readings that a user may choose where the specification leaves a choice. */
public record SchemaOptions(
        Formats formats,
        boolean assertFormats,
        boolean strictNullable,
        boolean selectByDiscriminator,
        boolean enforceReadWriteOnly,
        boolean tolerateFlaws) {

    public static SchemaOptions defaults() {
        return new SchemaOptions(new Formats(List.of(), false), true, false, true, true, false);
    }
}
