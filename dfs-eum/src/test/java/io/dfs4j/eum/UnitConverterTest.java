package io.dfs4j.eum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class UnitConverterTest {
    private final UnitConverter toFahrenheit = new UnitConverter(EumUnit.DEGREE_CELSIUS, EumUnit.DEGREE_FAHRENHEIT);

    @Test
    void convertsWithFactorAndOffset() {
        assertThat(toFahrenheit.getFactor()).isCloseTo(1.8, within(1e-12));
        assertThat(toFahrenheit.getOffset()).isCloseTo(32, within(1e-12));
        assertThat(toFahrenheit.convert(100)).isCloseTo(212, within(1e-12));
        assertThat(toFahrenheit.invConvert(50)).isCloseTo(10, within(1e-12));
    }

    @Test
    void aMonthIs30DaysAndAYear365() {
        assertThat(new UnitConverter(EumUnit.MONTH, EumUnit.DAY).convert(1)).isEqualTo(30);
        assertThat(new UnitConverter(EumUnit.YEAR, EumUnit.DAY).convert(1)).isEqualTo(365);
    }

    @Test
    void convertsFloatsInPlace() {
        float[] values = {0, 100, -1e-35f};

        toFahrenheit.convertArray(values, -1e-35f);
        assertThat(values).containsExactly(32, 212, -1e-35f);
        toFahrenheit.invConvertArray(values, 32);
        assertThat(values).containsExactly(32, 100, -160f / 9);
        toFahrenheit.convertArray(values);
        assertThat(values).containsExactly(new float[] {89.6f, 212, 0}, within(1e-5f));
        toFahrenheit.invConvertArray(values);
        assertThat(values).containsExactly(new float[] {32, 100, -160f / 9}, within(1e-5f));
    }

    @Test
    void convertsDoublesInPlace() {
        double[] values = {0, 100, -999};

        toFahrenheit.convertArray(values, -999);
        assertThat(values).containsExactly(new double[] {32, 212, -999}, within(1e-12));
        toFahrenheit.invConvertArray(values, -999);
        assertThat(values).containsExactly(new double[] {0, 100, -999}, within(1e-12));
        toFahrenheit.convertArray(values);
        assertThat(values).containsExactly(new double[] {32, 212, -1766.2}, within(1e-12));
        toFahrenheit.invConvertArray(values);
        assertThat(values).containsExactly(new double[] {0, 100, -999}, within(1e-12));
    }

    @Test
    void theSameUnitTwiceChangesNoBit() {
        for (EumUnit unit : List.of(EumUnit.DEGREE_FAHRENHEIT, EumUnit.UNIT_UNDEFINED, EumUnit.of(77777))) {
            UnitConverter identity = new UnitConverter(unit, EumUnit.of(unit.getCode()));
            float[] values = {-0f, 0.1f};

            identity.convertArray(values);

            assertThat(values).isEqualTo(new float[] {-0f, 0.1f});
            assertThat(1 / identity.convert(-0.0)).isNegative();
        }
    }

    @Test
    void namesBothUnitsWhenItRefuses() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new UnitConverter(EumUnit.METER, EumUnit.HOUR))
                .withMessage("Cannot convert meter (code 1000) to hour (code 1402): their dimensions differ");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new UnitConverter(EumUnit.of(77777), EumUnit.METER))
                .withMessageContainingAll("77777", "meter", "only to itself");
    }
}
