package io.openapivalidation.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescriptionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "**Bold**, _thin_ and `List<Pet>`: [more](https://example.org/a_(b) \"Title\"), [near](#pets), <https://example.org>",
                "- one\n  - two\n\n> quoted",
                "| a | b |\n|---|---|\n| 1 | 2 |",
                "```xml\n<pet>\n```"
            })
    void markdownIsKept(String description) {
        assertThat(Descriptions.asBlocks(description, 3)).isEqualTo(description);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '\'',
            value = {
                "<b>a</b> => &lt;b&gt;a&lt;/b&gt;",
                "[a](javascript:b) => [a]\\(javascript:b)",
                "[a](&#106avascript:b) => [a]\\(&#106avascript:b)",
                "[a]: javascript:b => [a]\\: javascript:b",
                "\\`<b>` => \\`&lt;b&gt;&#96",
                "www.a.org/`<b> => www.a.org/&#96"
            })
    void htmlAndScriptsStayText(String description, String start) {
        assertThat(Descriptions.asBlocks(description, 3)).startsWith(start).doesNotContain("<");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://a.org/]`<b>`", "http://a.org/\\x`<b>`", "www.a.org/`!`<b>`", "[a`]: <b> \"`\""})
    void codeThatARendererMayNotTakeForCodeIsEscaped(String description) {
        assertThat(Descriptions.asBlocks(description, 3)).contains("&lt;b&gt;").doesNotContain("<b>", "`");
        assertThat(Descriptions.asCell(description)).contains("&lt;b&gt;").doesNotContain("<b>", "`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"---", ":-"})
    void aTableOfOneColumnCannotSplitCode(String rule) {
        assertThat(Descriptions.asBlocks("|a|\n" + rule + "\n`<b>|`", 3)).endsWith("`<b>\\|`");
    }

    @Test
    void aDescriptionStaysInItsPlace() {
        assertThat(Descriptions.asBlocks("# Notes\n  ```\n<open>", 3)).isEqualTo("#### Notes\n```\n<open>\n```");
        assertThat(Descriptions.asCell("`a|b` | *c*\\\n```\n<d|e>\n```"))
                .isEqualTo("`a\\|b` \\| *c*\\\\<br><code>&lt;d\\|e&gt;</code>");
    }
}
