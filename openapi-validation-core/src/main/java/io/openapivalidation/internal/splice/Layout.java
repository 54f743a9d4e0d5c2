package io.openapivalidation.internal.splice;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** How the entries of a mapping or a list are changed in text: one way for blocks, and one for brackets. */
sealed interface Layout permits BlockLayout, FlowLayout {

    List<Splice> change(List<Span.Entry> entries, EntryChanges changes);

    Splice replaceValue(Span.Entry entry, JsonNode value);

    static int lineStart(String text, int at) {
        int start = at;
        while (start > 0 && "\n\r".indexOf(text.charAt(start - 1)) < 0) {
            start--;
        }
        return start == 0 && text.startsWith("\uFEFF") ? 1 : start;
    }

    static boolean startsLine(String text, int at) {
        return text.substring(lineStart(text, at), at).isBlank();
    }
}
