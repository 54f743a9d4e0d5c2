package io.openapivalidation.internal.splice;

import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Finds the {@link Span}s of well-formed YAML. */
final class YamlSpans {
    private final String text;
    private final String ascii;
    private final Parser events;

    private YamlSpans(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.text = text;
        this.ascii = asAscii(text);
        this.events = new ParserImpl(new StreamReader(ascii), options);
    }

    static Span of(String text) {
        YamlSpans spans = new YamlSpans(text);
        while (!(spans.events.peekEvent() instanceof CollectionStartEvent)) {
            spans.events.getEvent();
        }
        return spans.value();
    }

    /**
     * Puts a letter in place of each character that SnakeYAML would refuse, or count as half of one, so that its indexes
     * are offsets into the text. It skips a byte order mark by itself.
     */
    private static String asAscii(String text) {
        char[] chars = text.toCharArray();
        for (int i = text.startsWith("\uFEFF") ? 1 : 0; i < chars.length; i++) {
            char c = chars[i];
            boolean escapedSlash = c == '/' && i > 0 && chars[i - 1] == '\\';
            if (escapedSlash || c > '~' || (c < ' ' && c != '\t' && c != '\n' && c != '\r')) {
                chars[i] = 'n';
            }
        }
        return new String(chars);
    }

    private Span value() {
        NodeEvent event = (NodeEvent) events.getEvent();
        int start = event.getStartMark().getIndex();
        String anchor = event.getAnchor();
        if (!(event instanceof CollectionStartEvent collection)) {
            Span.Form form = event instanceof AliasEvent ? Span.Form.ALIAS : Span.Form.SCALAR;
            return new Span(
                    form, start, Math.max(start, endOfText(event.getEndMark().getIndex())), anchor, List.of());
        }
        List<Span.Entry> entries = new ArrayList<>();
        while (!(events.peekEvent() instanceof CollectionEndEvent)) {
            entries.add(event.is(Event.ID.MappingStart) ? member() : item(collection.isFlow()));
        }
        int end = events.getEvent().getEndMark().getIndex();
        return collection.isFlow()
                ? new Span(Span.Form.FLOW, start, end, anchor, entries)
                : new Span(
                        Span.Form.BLOCK, start, entries.get(entries.size() - 1).end(), anchor, entries);
    }

    private Span.Entry member() {
        Event first = events.peekEvent();
        Span key = value();
        String written = text.substring(key.start(), key.end());
        String name = first instanceof ScalarEvent scalar ? scalar.getValue() : written;
        if (!ascii.startsWith(written, key.start())) {
            name = SourceFile.parse(FileLoader.IN_MEMORY, "key", written)
                    .root()
                    .json()
                    .asText();
        }
        boolean explicit = text.startsWith("? ", key.start() - 2);
        return new Span.Entry(name, explicit ? key.start() - 2 : key.start(), key.end(), value());
    }

    private Span.Entry item(boolean flow) {
        Span value = value();
        int start = flow ? value.start() : dashBefore(value.start());
        return new Span.Entry(null, start, start, value);
    }

    /** Only white space and comments stand between a dash and its item. */
    private int dashBefore(int item) {
        int end = endOfText(item);
        int lineStart = Layout.lineStart(text, end);
        int comment = text.substring(lineStart, end).indexOf('#');
        return comment < 0 ? end - 1 : dashBefore(lineStart + comment);
    }

    private int endOfText(int limit) {
        int end = limit;
        while (end > 0 && ascii.charAt(end - 1) <= ' ') {
            end--;
        }
        return end;
    }
}
