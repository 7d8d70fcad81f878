package io.dfs4j.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;

class TicksTest {
    @Test
    void numbersAreRoundAndEquallyPrecise() {
        assertThat(Tick.numbers(-0.25, 0.6, 5)).map(Tick::label).containsExactly("−0.2", "0.0", "0.2", "0.4", "0.6");
        assertThat(Tick.numbers(0, 2e-9, 2.5)).map(Tick::label).containsExactly("0", "1e−9", "2e−9");
    }

    @Test
    void datesFallOnTheStartsOfMonthsInAnyCentury() {
        int day = 86_400;
        assertThat(DateTicks.between(LocalDateTime.of(99, 11, 20, 0, 0), 0, 80 * day, 200))
                .containsExactly(
                        new Tick(11 * day, "Dec", "0099"),
                        new Tick(42 * day, "Jan", "0100"),
                        new Tick(73 * day, "Feb", ""));
    }
}
