package io.openapivalidation.containers.classpath;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.document.DocumentReader;
import org.junit.jupiter.api.Test;

class SnakeYamlOfBootTest {
    /** SnakeYAML 2.3, which Boot 3.4 chooses, fails when the halves of an emoji lie in two of its buffers. */
    @Test
    void anEmojiMayStandAtCharacter1024() {
        String start = "openapi: 3.0.3\npaths: {}\ninfo:\n  version: '1'\n  title: ";
        for (int position = 1020; position < 1030; position++) {
            String title = "x".repeat(position - start.length()) + "🐕";

            assertThat(DocumentReader.builder()
                            .build()
                            .readText(start + title + "\n")
                            .orElseThrow()
                            .toModel()
                            .getInfo()
                            .getTitle())
                    .isEqualTo(title);
        }
    }
}
