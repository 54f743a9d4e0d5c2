package io.openapivalidation.internal.schema.acceptor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Writes a value in one of the many ways that JSON allows, and damages text. */
record Spellings(Random random) {
    private static final List<String> SPACES = List.of("", "", "", " ", "\n\t ", "\r");
    private static final byte[] TROUBLE =
            "\"\\{}[],:.-+eE019utfn/ \0\t\f\177\200\277\300\302\340\355\240\360\364\220\365\377".getBytes(ISO_8859_1);

    String of(JsonNode value) {
        List<String> members = new ArrayList<>();
        String spelled;
        if (value.isObject()) {
            value.properties()
                    .forEach(
                            member -> members.add(of(TextNode.valueOf(member.getKey())) + ":" + of(member.getValue())));
            Collections.shuffle(members, random);
            spelled = "{" + space() + String.join(",", members) + "}";
        } else if (value.isArray()) {
            value.forEach(item -> members.add(of(item)));
            spelled = "[" + space() + String.join(",", members) + "]";
        } else if (value.isTextual()) {
            spelled = value.textValue()
                    .codePoints()
                    .mapToObj(this::character)
                    .collect(Collectors.joining("", "\"", "\""));
        } else if (value.isNumber() && random.nextInt(3) == 0) {
            BigDecimal number = value.decimalValue();
            spelled = random.nextBoolean()
                    ? number.setScale(Math.max(0, number.scale()) + 1 + random.nextInt(20))
                            .toPlainString()
                    : number.movePointRight(2).toPlainString() + "E-02";
        } else {
            spelled = value.toString();
        }
        return space() + spelled + space();
    }

    private String character(int codePoint) {
        String plain = Character.toString(codePoint);
        if (random.nextInt(8) == 0) {
            return plain.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining());
        }
        String quoted = TextNode.valueOf(plain).toString();
        return quoted.substring(1, quoted.length() - 1);
    }

    private String space() {
        return SPACES.get(random.nextInt(SPACES.size()));
    }

    /** Changes, adds or drops a byte, repeats a stretch, or cuts the text short. */
    byte[] damage(byte[] text) {
        int at = random.nextInt(text.length);
        int to = at + random.nextInt(text.length - at);
        String bytes = new String(text, ISO_8859_1);
        char trouble = (char) (TROUBLE[random.nextInt(TROUBLE.length)] & 0xFF);
        String rest = switch (random.nextInt(6)) {
            case 0, 1 -> trouble + bytes.substring(at + 1);
            case 2 -> trouble + bytes.substring(at);
            case 3 -> bytes.substring(at + 1);
            case 4 -> bytes.substring(at, to) + bytes.substring(at);
            default -> "";
        };
        return (bytes.substring(0, at) + rest).getBytes(ISO_8859_1);
    }
}
