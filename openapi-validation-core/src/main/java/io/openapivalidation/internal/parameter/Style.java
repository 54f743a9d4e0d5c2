package io.openapivalidation.internal.parameter;

import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;

/**
 * How a value is written as text.
 *
 * @param separator what stands between the items of a list that is not exploded
 */
public record Style(Kind kind, boolean explode, char separator) {

    /** The families of styles. The delimited ones are {@code FORM} with another separator. */
    public enum Kind {
        SIMPLE,
        LABEL,
        MATRIX,
        FORM,
        COOKIE,
        DEEP_OBJECT
    }

    /** Reads the style of a Parameter, Header or Encoding Object. */
    public static Style of(Node node, Location location, SpecVersion version) {
        Kind usual = location == Location.QUERY || location == Location.COOKIE ? Kind.FORM : Kind.SIMPLE;
        if (version == SpecVersion.V2_0) {
            return ofCollectionFormat(node, usual);
        }
        String name = node.text("style", "");
        Kind kind = switch (name) {
            case "label" -> location == Location.PATH ? Kind.LABEL : usual;
            case "matrix" -> location == Location.PATH ? Kind.MATRIX : usual;
            case "deepObject" -> location == Location.QUERY ? Kind.DEEP_OBJECT : usual;
            case "cookie" -> location == Location.COOKIE ? Kind.COOKIE : usual;
            default -> usual;
        };
        char separator = name.equals("spaceDelimited") ? ' ' : name.equals("pipeDelimited") ? '|' : ',';
        boolean explodesByDefault = usual == Kind.FORM && separator == ',' && !name.equals("simple");
        return new Style(kind, node.has("explode") ? node.isTrue("explode") : explodesByDefault, separator);
    }

    static Style ofCollectionFormat(Node node, Kind kind) {
        return switch (node.text("collectionFormat", "csv")) {
            case "ssv" -> new Style(kind, false, ' ');
            case "tsv" -> new Style(kind, false, '\t');
            case "pipes" -> new Style(kind, false, '|');
            case "multi" -> new Style(kind, true, ',');
            default -> new Style(kind, false, ',');
        };
    }

    String separatorName() {
        return switch (separator) {
            case ' ' -> "spaces";
            case '\t' -> "tabs";
            case '|' -> "pipes";
            default -> "commas";
        };
    }
}
