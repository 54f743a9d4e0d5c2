package io.openapivalidation.enforcement.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BufferBudgetTest {
    private static final int TOTAL = 8 * 64 * 1024;
    private static final int LARGE = 64 * 1024;
    private static final int SMALL = 1024;

    /** Returns how many bytes buffers of this size get, until one finds no room. */
    private static int fill(BufferBudget budget, int size, boolean enforced) {
        int taken = 0;
        while (new BodyBuffer(size, budget.lease(), enforced).append(new byte[size], 0, size)) {
            taken += size;
        }
        return taken;
    }

    @Test
    void largeBodiesLeaveAnEighthForSmallOnes() {
        BufferBudget budget = new BufferBudget(TOTAL, true);

        assertThat(fill(budget, LARGE, true)).isEqualTo(TOTAL / 8 * 7);
        assertThat(fill(budget, SMALL, true)).isEqualTo(TOTAL / 8);
    }

    @Test
    void logOnlyTrafficLeavesRoomForEnforcedTraffic() {
        BufferBudget budget = new BufferBudget(TOTAL, true);
        fill(budget, LARGE, false);
        fill(budget, SMALL, false);

        assertThat(fill(budget, LARGE, true)).isEqualTo(TOTAL / 4);
        assertThat(fill(new BufferBudget(TOTAL, false), LARGE, false))
                .as("with nothing enforced")
                .isEqualTo(TOTAL / 8 * 7);
    }

    @Test
    void aClosedLeaseGivesBackAllAndTakesNoMore() {
        BufferBudget budget = new BufferBudget(TOTAL, true);
        BufferBudget.Lease lease = budget.lease();
        new BodyBuffer(LARGE, lease, true).append(new byte[LARGE], 0, LARGE);

        lease.close();

        assertThat(new BodyBuffer(SMALL, lease, true).append(new byte[1], 0, 1)).isFalse();
        assertThat(fill(budget, SMALL, true)).isEqualTo(TOTAL);
    }
}
