package io.openapivalidation.internal.schema.pattern;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * A set of code points that is cheap to build, since its members are never listed.
 *
 * @param horizon the code points above it are all members, or none is
 */
record CodePointSet(IntPredicate members, int horizon) {
    static final CodePointSet ANY = new CodePointSet(c -> true, 0);
    static final CodePointSet DIGIT = range('0', '9');
    static final CodePointSet WORD = union(List.of(range('a', 'z'), range('A', 'Z'), DIGIT, of('_')));
    static final CodePointSet LINE_END = anyOf("\n\r\u2028\u2029");
    static final CodePointSet HORIZONTAL_SPACE =
            new CodePointSet(c -> c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR, 0x3000);
    static final CodePointSet SPACE = union(List.of(HORIZONTAL_SPACE, LINE_END, anyOf("\u000b\f\ufeff")));

    private static final int KELVIN_SIGN = 0x212A;

    static CodePointSet of(int codePoint) {
        return range(codePoint, codePoint);
    }

    static CodePointSet range(int first, int last) {
        return new CodePointSet(c -> c >= first && c <= last, last);
    }

    static CodePointSet anyOf(String members) {
        return union(members.codePoints().mapToObj(CodePointSet::of).toList());
    }

    static CodePointSet union(List<CodePointSet> sets) {
        CodePointSet[] parts = sets.toArray(CodePointSet[]::new);
        IntPredicate inAny = c -> {
            for (CodePointSet part : parts) {
                if (part.contains(c)) {
                    return true;
                }
            }
            return false;
        };
        return new CodePointSet(
                inAny, sets.stream().mapToInt(CodePointSet::horizon).max().orElse(0));
    }

    boolean contains(int codePoint) {
        return members.test(codePoint);
    }

    CodePointSet negate() {
        return new CodePointSet(members.negate(), horizon);
    }

    CodePointSet ignoringCase() {
        // The Kelvin sign is the last character that has an ASCII letter as its other case.
        return new CodePointSet(
                c -> contains(c) || contains(Character.toLowerCase(c)) || contains(Character.toUpperCase(c)),
                horizon < 128 ? KELVIN_SIGN : Character.MAX_CODE_POINT);
    }

    boolean isAscii() {
        return horizon < 128 && !contains(128);
    }
}
