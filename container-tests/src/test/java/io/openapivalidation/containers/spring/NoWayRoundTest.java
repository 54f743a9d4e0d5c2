package io.openapivalidation.containers.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.client.Call;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** However a request is spelled, an enforced controller receives only what the document allows. */
@PropertyDefaults(tries = 600, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class NoWayRoundTest {
    private static final String SEED = "20240229";

    /** The document's rules, restated over what the controller says that it received. */
    private static final Pattern ALLOWED = Pattern.compile(
            "limit=\\[\\d{1,2}]|id=\\[\\d{1,3}]|name=\\[[^,]{0,10}]|tag=\\[([^,]{0,10}(, [^,]{0,10})*)]"
                    + "|(limit|quantity|width):\\d{1,2}|tags:\\[(\\d|10)(, (\\d|10))?]|sizes:\\[((\\d{1,2}|null)(, (\\d{1,2}|null))?)?]");

    @Property(seed = SEED)
    void withTheDefaults(@ForAll("calls") Call call) {
        assertChecked(Server.ENFORCING, call);
    }

    @Property(seed = SEED)
    void whenUnknownPathsPassAndSpringIsLenient(@ForAll("calls") Call call) {
        assertChecked(Server.LENIENT, call);
    }

    @Property(seed = SEED)
    void whenOnlyAnnotatedHandlersAreChecked(@ForAll("prefixedCalls") Call call) {
        assertChecked(Server.ANNOTATED, call);
    }

    @Property(seed = SEED)
    void whateverSpringBinds(@ForAll("orders") Call call) {
        assertChecked(Server.ENFORCING, call);
    }

    @Provide
    Arbitrary<Call> orders() {
        return Spellings.orders();
    }

    @Provide
    Arbitrary<Call> calls() {
        return Spellings.under("");
    }

    @Provide
    Arbitrary<Call> prefixedCalls() {
        return Spellings.under("/mvc");
    }

    private static void assertChecked(Server server, Call call) {
        server.send(call);
        List<String> received = server.witness().handled();

        assertThat(received).as("%s", call).allMatch(ALLOWED.asMatchPredicate());
        // A filter that refused everything would pass too, unless some requests must get through.
        Statistics.label("controller ran")
                .collect(!received.isEmpty())
                .coverage(ran -> ran.check(true).count(n -> n >= 10));
    }
}
