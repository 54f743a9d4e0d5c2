package io.openapivalidation.internal.schema.pattern;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives the set for the name in {@code \p{name}}, from the JDK's Unicode data. */
final class UnicodeProperties {

    /** Java's name, then ECMA-262's names for the same. */
    private static final Map<String, String> JAVA_NAMES = byAlias("""
            L Letter, LC Cased_Letter, Lu Uppercase_Letter, Ll Lowercase_Letter, Lt Titlecase_Letter,
            Lm Modifier_Letter, Lo Other_Letter, M Mark Combining_Mark, Mn Nonspacing_Mark, Mc Spacing_Mark,
            Me Enclosing_Mark, N Number, Nd Decimal_Number digit, Nl Letter_Number, No Other_Number,
            P Punctuation punct, Pc Connector_Punctuation, Pd Dash_Punctuation, Ps Open_Punctuation,
            Pe Close_Punctuation, Pi Initial_Punctuation, Pf Final_Punctuation, Po Other_Punctuation, S Symbol,
            Sm Math_Symbol, Sc Currency_Symbol, Sk Modifier_Symbol, So Other_Symbol, Z Separator,
            Zs Space_Separator, Zl Line_Separator, Zp Paragraph_Separator, C Other, Cc Control cntrl, Cf Format,
            Cs Surrogate, Co Private_Use, Cn Unassigned, all Any, XDigit ASCII_Hex_Digit AHex, IsAlphabetic Alpha,
            IsLowercase Lower, IsUppercase Upper, IsWhite_Space space WSpace, IsIdeographic Ideo,
            IsJoin_Control Join_C, IsNoncharacter_Code_Point NChar, javaMirrored Bidi_Mirrored Bidi_M,
            IsEmoji_Presentation EPres, IsEmoji_Modifier EMod, IsEmoji_Modifier_Base EBase,
            IsEmoji_Component EComp, IsExtended_Pictographic ExtPict""");

    /** In the order of {@link Character#getType}, which skips 17. */
    private static final String[] CATEGORIES =
            "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cn Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
                    .split(" ", -1);

    private UnicodeProperties() {}

    static @Nullable CodePointSet find(String name) {
        IntPredicate members = switch (name) {
            case "ID_Start", "IDS", "XID_Start", "XIDS" -> Character::isUnicodeIdentifierStart;
            case "ID_Continue", "IDC", "XID_Continue", "XIDC" ->
                c -> Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
            case "Cased" -> c -> Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
            case "Hex_Digit", "Hex" -> c -> Character.digit(c, 16) >= 0 && (c < 128 || (c >> 8) == 0xFF);
            case "Regional_Indicator", "RI" -> c -> c >= 0x1F1E6 && c <= 0x1F1FF;
            default -> fromJava(name);
        };
        return members == null ? null : new CodePointSet(members, Character.MAX_CODE_POINT);
    }

    private static @Nullable IntPredicate fromJava(String name) {
        int equals = name.indexOf('=');
        String value = name.substring(equals + 1);
        String javaName = switch (name.substring(0, equals + 1)) {
            case "", "General_Category=", "gc=" -> JAVA_NAMES.getOrDefault(value, value);
            case "Script_Extensions=", "scx=" -> "sc=" + value;
            default -> name;
        };
        // The general categories are common enough to deserve a test without a matcher.
        int types = IntStream.range(0, CATEGORIES.length)
                .filter(type -> !javaName.isEmpty() && CATEGORIES[type].startsWith(javaName))
                .reduce(0, (mask, type) -> mask | (1 << type));
        if (types != 0) {
            return c -> (types & (1 << Character.getType(c))) != 0;
        }
        IntPredicate members = javaProperty(javaName);
        return members != null ? members : javaProperty("Is" + javaName);
    }

    private static @Nullable IntPredicate javaProperty(String name) {
        try {
            Pattern property = Pattern.compile("\\p{" + name + "}");
            return c -> property.matcher(Character.toString(c)).matches();
        } catch (PatternSyntaxException e) {
            return null;
        }
    }

    private static Map<String, String> byAlias(String table) {
        Map<String, String> javaNames = new HashMap<>();
        for (String row : table.split(",\\s", -1)) {
            String[] names = row.split(" ", -1);
            Arrays.stream(names).skip(1).forEach(alias -> javaNames.put(alias, names[0]));
        }
        return javaNames;
    }
}
