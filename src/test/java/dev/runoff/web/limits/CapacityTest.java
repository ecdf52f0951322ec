package dev.runoff.web.limits;

import static dev.runoff.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.runoff.work.Cost;
import dev.runoff.work.Deadline;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class CapacityTest {
    private static final long MB = 1 << 20;
    private static final Cost SMALL = new Cost(1e5, 1e4);
    private static final Cost MEDIUM = new Cost(1e8, 1e6);
    private static final Cost HEAVY = new Cost(7e9, 60.0 * MB);

    @Test
    void lighterWorkRunsWhileHeavyWorkFillsItsLane() {
        Capacity capacity = capacity(1, 0, Duration.ofMinutes(1));
        try (Occupant heavy = new Occupant(capacity, HEAVY).computing()) {
            assertThat(capacity.run(MEDIUM, heavy::hasStarted)).isTrue();
            try (Occupant medium = new Occupant(capacity, MEDIUM).computing()) {
                assertThat(capacity.run(SMALL, medium::hasStarted)).isTrue();
                assertThat(refusal(() -> capacity.run(HEAVY, () -> 0)).detail()).contains("runoff.capacity.queue");
                assertThat(refusal(() -> capacity.run(MEDIUM, () -> 0)).status())
                        .isEqualTo(429);
                assertThat(capacity.retryAfterSeconds()).isEqualTo(7);
            }
        }
        assertIdle(capacity);
    }

    @Test
    void anAnswerKeepsItsMemoryUntilItIsWrittenAndTheQueueKeepsItsOrder() {
        Capacity capacity = capacity(4, 2, Duration.ofMinutes(1));
        CapacityLane lane = capacity.lanes().get(1);
        Occupant first = new Occupant(capacity, HEAVY).computing();
        first.endComputation();
        await().until(() -> lane.running() == 0);

        Occupant second = new Occupant(capacity, HEAVY);
        await().until(() -> lane.waiting() == 1);
        Occupant thirdWhichWouldFit = new Occupant(capacity, new Cost(1e9, 1));
        await().until(() -> lane.waiting() == 2);
        assertThat(second.hasStarted() || thirdWhichWouldFit.hasStarted()).isFalse();

        first.close();
        second.computing().close();
        thirdWhichWouldFit.computing().close();
        assertIdle(capacity);
    }

    @Test
    void waitingEndsWithPatienceUnlessTheAnswerHasBegun() {
        Capacity capacity = capacity(1, 1, Duration.ofMillis(1));
        Occupant heavy = new Occupant(capacity, HEAVY).computing();
        assertThat(refusal(() -> capacity.run(HEAVY, () -> 0)).detail()).contains("runoff.capacity.patience");

        new Thread(() -> {
                    await().until(() -> capacity.lanes().get(1).waiting() == 1);
                    heavy.close();
                })
                .start();
        try (Capacity.Lease lease = capacity.open()) {
            lease.underWayWhen(() -> true);
            capacity.run(SMALL, () -> "first window");
            assertThat(capacity.run(HEAVY, () -> "ran")).isEqualTo("ran");
        }
    }

    @Test
    void aRequestReservesForOneComputationAtATimeAndAFailureLeaksNothing() {
        Capacity capacity = capacity(1, 0, Duration.ZERO);
        try (Capacity.Lease lease = capacity.open()) {
            lease.hold(MB);
            for (int window = 0; window < 5; window++) {
                assertThat(capacity.run(HEAVY, () -> capacity.run(HEAVY, () -> "nested")))
                        .isEqualTo("nested");
            }
            assertThatThrownBy(() -> capacity.run(HEAVY, () -> List.of().get(0)))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
        assertIdle(capacity);
    }

    @Test
    void aStreamKeepsTheMemoryOfItsAnswerUntilItReadsItsNextWindow() {
        Capacity capacity = capacity(1, 0, Duration.ZERO);
        try (Capacity.Lease lease = capacity.open()) {
            lease.underWayWhen(() -> true);
            capacity.run(HEAVY, () -> "a window");
            assertThat(capacity.run(SMALL, lease::resumesStream))
                    .as("reading ahead")
                    .isFalse();
            assertThat(capacity.lanes().get(1).usedBytes()).isEqualTo(60 * MB);

            assertThat(lease.resumesStream()).isTrue();
            assertIdle(capacity);
        }
    }

    @Test
    void largeBodiesLeaveRoomForSmallOnes() {
        Capacity capacity = capacity(1, 0, Duration.ZERO);
        try (Capacity.Lease large = capacity.open();
                Capacity.Lease another = capacity.open()) {
            assertThat(refusal(() -> large.hold(31 * MB)).status()).isEqualTo(413);
            large.hold(30 * MB);
            assertThat(refusal(() -> another.hold(3 * MB)).status()).isEqualTo(429);
            another.hold(MB);
            assertThat(capacity.bodyBytes()).isEqualTo(31 * MB);
        }
        assertIdle(capacity);
    }

    @Test
    void theStepsOfARequestShareOneDeadlineUntilAStreamRenewsIt() {
        Capacity capacity = capacity(1, 0, Duration.ZERO);
        try (Capacity.Lease lease = capacity.open()) {
            capacity.run(SMALL, () -> spend(lease, Duration.ofSeconds(40)));
            assertThat(refusal(() -> capacity.run(HEAVY, () -> spend(lease, Duration.ofSeconds(40))))
                            .code())
                    .isEqualTo("deadline-exceeded");

            capacity.renewBudget();
            assertThat(capacity.run(HEAVY, () -> spend(lease, Duration.ofSeconds(40))))
                    .isTrue();
        }
    }

    @Test
    void aTurnThatWaitsForItsClientLetsTheNextOneRun() {
        Capacity capacity = capacity(1, 1, Duration.ofMinutes(1));
        try (Capacity.Lease slow = capacity.open()) {
            capacity.run(MEDIUM, () -> {
                slow.beginTransfer();
                new Occupant(capacity, MEDIUM).computing().close();
                slow.endTransfer(0);
                return 0;
            });
        }
        assertIdle(capacity);
    }

    /** Moves the request's clock on, as work of that length would. */
    private static boolean spend(Capacity.Lease lease, Duration time) {
        lease.budget().waitedForClient(-time.toNanos());
        Deadline.check();
        return true;
    }

    @Test
    void aClientEarnsTimeByMovingBytes() {
        TransferPace pace = new TransferPace(Duration.ofSeconds(60));
        pace.moved(10_000_000, Duration.ofSeconds(150).toNanos());
        assertThat(pace.isTooSlow()).isFalse();
        pace.moved(1, Duration.ofSeconds(11).toNanos());
        assertThat(pace.isTooSlow()).isTrue();
    }

    private static Capacity capacity(int threads, int queue, Duration patience) {
        return new Capacity(
                new CapacitySettings(threads, queue, patience),
                new HeapShares(100 * MB, 10 * MB, 40 * MB),
                Duration.ofMinutes(1));
    }

    private static void assertIdle(Capacity capacity) {
        assertThat(capacity.bodyBytes()).isZero();
        assertThat(capacity.lanes())
                .allSatisfy(lane -> assertThat(lane.usedBytes() + lane.running() + lane.waiting())
                        .isZero());
    }
}
