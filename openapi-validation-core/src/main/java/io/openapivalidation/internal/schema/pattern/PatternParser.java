package io.openapivalidation.internal.schema.pattern;

import io.openapivalidation.internal.text.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses ECMA-262 patterns: by code point as under the {@code u} flag, as forgiving as Annex B, and with Java's syntax
 * where the {@code u} flag would give an error.
 */
final class PatternParser {
    private static final int MAX_LENGTH = 100_000;
    private static final int MAX_DEPTH = 100;
    private static final Pattern COUNT = Pattern.compile("\\{(\\d++)(,(\\d++)?)?}");
    private static final Pattern GROUP_NAME = Pattern.compile("\\?<([\\p{L}_$][\\p{L}\\p{M}\\p{N}_$]*+)>");
    private static final Pattern FLAGS = Pattern.compile("\\?([imsxud]*+)-?([imsxud]*+)([:)])");
    private static final Pattern REFERENCE = Pattern.compile("\\\\(?:([1-9]\\d*+)|k<([^>]++)>)");
    private static final Pattern COMMENT = Pattern.compile("\\s++|#[^\\n]*+");
    private static final RegexNode LINE_BREAK =
            new RegexNode.Choice(List.of(parse("\r\n"), new RegexNode.Char(Flags.VERTICAL_SPACE)));
    private static final RegexNode BEFORE_LAST_LINE_BREAK = parse("(?=(?:\r\n|[\n\r\u0085\u2028\u2029])?$)");

    private final Cursor in;
    private final ClassParser classes;

    /** The name of each group so far, empty for none. */
    private final List<String> groups = new ArrayList<>();

    /** All groups, from an earlier pass: a reference may come before its group. */
    private final @Nullable List<String> allGroups;

    private boolean sawReference;
    private Flags flags = Flags.NONE;
    private int depth;

    private PatternParser(Cursor in, @Nullable List<String> allGroups) {
        this.in = in;
        this.classes = new ClassParser(in);
        this.allGroups = allGroups;
    }

    static RegexNode parse(String source) {
        return parse(source, new Cursor(source));
    }

    static boolean isEcma(String source) {
        Cursor in = new Cursor(source);
        parse(source, in);
        return in.isEcma();
    }

    private static RegexNode parse(String source, Cursor in) {
        if (source.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("the pattern is longer than " + MAX_LENGTH + " characters");
        }
        PatternParser first = new PatternParser(in, null);
        RegexNode tree = first.choice();
        if (in.take(")")) {
            throw in.error("a ')' closes no group");
        }
        return first.sawReference ? new PatternParser(new Cursor(source), first.groups).choice() : tree;
    }

    private RegexNode choice() {
        List<RegexNode> options = new ArrayList<>();
        do {
            options.add(sequence());
        } while (in.take("|"));
        return options.size() == 1 ? options.get(0) : new RegexNode.Choice(options);
    }

    private RegexNode sequence() {
        List<RegexNode> items = new ArrayList<>();
        skipComments();
        while (!in.atEnd() && !in.sees("|") && !in.sees(")")) {
            if (in.takeJava("\\Q")) {
                classes.quoted().codePoints().forEach(c -> items.add(flags.oneOf(CodePointSet.of(c))));
            } else {
                items.add(atom());
            }
            skipComments();
            if (!items.isEmpty()) {
                items.add(quantified(items.remove(items.size() - 1)));
            }
            skipComments();
        }
        return items.size() == 1 ? items.get(0) : new RegexNode.Sequence(items);
    }

    private void skipComments() {
        boolean more = flags.comments();
        while (more) {
            more = in.take(COMMENT) != null;
        }
    }

    private RegexNode quantified(RegexNode atom) {
        if (in.take("*")) {
            return repeat(atom, 0, RegexNode.UNBOUNDED);
        }
        if (in.take("+")) {
            return repeat(atom, 1, RegexNode.UNBOUNDED);
        }
        if (in.take("?")) {
            return repeat(atom, 0, 1);
        }
        Matcher count = in.sees("{") ? in.take(COUNT) : null;
        if (count == null) {
            return atom;
        }
        int min = number(count.group(1));
        if (count.group(2) == null) {
            return repeat(atom, min, min);
        }
        return repeat(atom, min, count.group(3) == null ? RegexNode.UNBOUNDED : number(count.group(3)));
    }

    private RegexNode repeat(RegexNode atom, int min, int max) {
        if (max < min) {
            throw in.error("a count's maximum is below its minimum");
        }
        if (in.takeJava("+")) {
            return new RegexNode.Atomic(new RegexNode.Repeat(atom, min, max, true));
        }
        return new RegexNode.Repeat(atom, min, max, !in.take("?"));
    }

    private RegexNode atom() {
        if (in.take("*") || in.take("+") || in.take("?") || (in.sees("{") && in.take(COUNT) != null)) {
            throw in.error("a quantifier has nothing to repeat");
        }
        if (in.take("(")) {
            return group();
        }
        if (in.take("[")) {
            return new RegexNode.Char(classes.bracketed(flags.ignoreCase()));
        }
        if (in.take(".")) {
            return flags.dot();
        }
        if (in.take("^")) {
            return flags.caret();
        }
        if (in.take("$")) {
            return flags.dollar();
        }
        RegexNode escape = in.sees("\\") ? escape() : null;
        return escape != null ? escape : flags.oneOf(classes.single());
    }

    /** Reads an escape that is more than one code point of a set. */
    private @Nullable RegexNode escape() {
        if (in.take("\\b")) {
            return RegexNode.Anchor.WORD_BOUNDARY;
        }
        if (in.take("\\B")) {
            return RegexNode.Anchor.NO_WORD_BOUNDARY;
        }
        if (in.takeJava("\\A") || in.takeJava("\\G")) {
            return RegexNode.Anchor.START;
        }
        if (in.takeJava("\\z")) {
            return RegexNode.Anchor.END;
        }
        if (in.takeJava("\\Z")) {
            return BEFORE_LAST_LINE_BREAK;
        }
        return in.takeJava("\\R") ? LINE_BREAK : reference();
    }

    private @Nullable RegexNode reference() {
        Matcher reference = in.peek(REFERENCE);
        if (reference == null) {
            if (in.take("\\k<")) {
                throw in.error("\\k< must be followed by a name and '>'");
            }
            return null;
        }
        sawReference = true;
        // The first pass only counts and names the groups.
        int group = allGroups == null ? 0 : target(reference, allGroups);
        if (allGroups != null && group > allGroups.size()) {
            return null; // Annex B reads it as an octal escape.
        }
        in.take(REFERENCE);
        return new RegexNode.BackReference(group, flags.ignoreCase());
    }

    private int target(Matcher reference, List<String> names) {
        String name = reference.group(2);
        if (name == null) {
            return number(reference.group(1));
        }
        if (!names.contains(name)) {
            throw in.error("no group is named '" + SafeText.name(name) + "'");
        }
        return names.indexOf(name) + 1;
    }

    private RegexNode group() {
        if (!in.sees("?")) {
            return capture("");
        }
        for (String look : List.of("?=", "?!", "?<=", "?<!")) {
            if (in.take(look)) {
                return new RegexNode.Look(body(flags), look.contains("<"), look.endsWith("!"));
            }
        }
        if (in.takeJava("?>")) {
            return new RegexNode.Atomic(body(flags));
        }
        Matcher name = in.take(GROUP_NAME);
        if (name != null) {
            return capture(name.group(1));
        }
        Matcher change = in.take(FLAGS);
        if (change == null) {
            throw in.error("'(?' starts no supported kind of group");
        }
        Flags changed = flags.with(change.group(1), change.group(2));
        if (change.group(3).equals(":")) {
            return body(changed);
        }
        in.leaveEcma();
        flags = changed;
        return new RegexNode.Sequence(List.of());
    }

    private RegexNode capture(String name) {
        groups.add(name);
        int group = groups.size();
        RegexNode body = body(flags);
        // Only a reference can tell that a group captures.
        return allGroups == null ? body : new RegexNode.Capture(group, body);
    }

    private RegexNode body(Flags inside) {
        if (++depth > MAX_DEPTH) {
            throw in.error("groups are nested more than " + MAX_DEPTH + " deep");
        }
        Flags outside = flags;
        flags = inside;
        RegexNode body = choice();
        if (!in.take(")")) {
            throw in.error("a '(' is never closed");
        }
        flags = outside;
        depth--;
        return body;
    }

    /** No text is long enough to tell a larger number from the largest int. */
    private static int number(String digits) {
        return (int) Double.parseDouble(digits);
    }
}
