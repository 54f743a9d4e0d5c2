package io.openapivalidation.internal.evidence;

/**
 * What tells two faults under one rule apart, and says how the document would have to change. It holds no submitted value.
 * Text that does not apply is empty.
 *
 * @param site the {@code specRef} of the schema that was applied to the value, before its references were followed
 * @param name the property or parameter that is missing or undeclared; the format that is broken; or the path, as in
 *     {@code definition/type}, to the property that tells variants apart
 * @param type the JSON type that came, as in {@code string}
 * @param status the response's status, if the fault is in what it carries at all; else 0
 * @param mediaType the body's media type, if the document does not declare it there
 */
public record Facts(Mismatch mismatch, String site, String name, String type, int status, String mediaType) {
    public static final Facts NONE = of(Mismatch.KEYWORD);

    public static Facts of(Mismatch mismatch) {
        return new Facts(mismatch, "", "", "", 0, "");
    }

    public Facts withSite(String site) {
        return new Facts(mismatch, site, name, type, status, mediaType);
    }

    public Facts withName(String name) {
        return new Facts(mismatch, site, name, type, status, mediaType);
    }

    public Facts withType(String type) {
        return new Facts(mismatch, site, name, type, status, mediaType);
    }

    public Facts withStatus(int status) {
        return new Facts(mismatch, site, name, type, status, mediaType);
    }

    public Facts withMediaType(String mediaType) {
        return new Facts(mismatch, site, name, type, status, mediaType);
    }
}
