package io.openapivalidation.containers.neighbours;

import static io.openapivalidation.containers.app.Server.ENFORCING;
import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.openapivalidation.containers.client.Call;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.IntNode;

/** Spring AI 2 needs networknt 3, which is built on Jackson 3 and has the same class names as the line that we use. */
class BesideNetworknt3Test {

    @Test
    void theStarterEnforces() {
        ENFORCING.send(Call.post("/api/pets").json(GOOD)).assertOk(GOOD);
        ENFORCING.assertRefuses(Call.post("/api/pets").json(BAD), 400, "/request/body/name");
    }

    @Test
    void networkntValidates() {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema("{\"maximum\": 1}");

        assertThat(schema.validate(IntNode.valueOf(1))).isEmpty();
        assertThat(schema.validate(IntNode.valueOf(2))).hasSize(1);
    }
}
