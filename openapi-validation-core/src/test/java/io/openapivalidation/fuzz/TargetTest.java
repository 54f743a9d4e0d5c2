package io.openapivalidation.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TargetTest {

    @ParameterizedTest
    @EnumSource(Target.class)
    void seedsWithAByteChangedRaiseNothing(Target target) {
        Random random = new Random(1);
        for (String seed : target.seeds) {
            for (int i = 0; i < 50; i++) {
                byte[] input = seed.getBytes(UTF_8);
                input[random.nextInt(input.length)] = input[random.nextInt(input.length)];
                assertThatCode(() -> target.run(input))
                        .as(new String(input, UTF_8))
                        .doesNotThrowAnyException();
            }
        }
    }
}
