package io.dfs4j.eum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiUnitsTest {
    @ParameterizedTest
    @CsvSource({
        "2209, 4.882427636, kg/m^2",
        "2800, 274.15, deg K",
        "2801, 255.927777778, deg K",
        "2901, 0.555555556, deg C",
        "2401, 0.0174532925, rad",
        "99001, 0.01, ()",
        "2600, 1.157407407e-5, /s",
        "2206, 1, kg/m^3",
        "9701, 1000, N*m",
        "6111, 1e9, Pa",
        "2222, 1000, kg/m^3",
        "4221, 1.666666667e-8, kg/s",
        "9304, 10.76391042, /m^2",
        "5631, 1.259978806e-7,",
        "4600, 2.777777778e-7,"
    })
    void oneOfAUnitInSi(int code, double value, String si) {
        EumUnit unit = EumUnit.of(code);

        assertThat(unit.toSi(1)).isCloseTo(value, withinPercentage(1e-6));
        assertThat(unit.fromSi(unit.toSi(7))).isCloseTo(7, withinPercentage(1e-9));
        assertThat(unit.getSiUnit().map(EumUnit::getAbbreviation).orElse(null)).isEqualTo(si);
    }

    @Test
    void theSiUnitHoldsTheSiValue() {
        assertThat(EumUnit.values())
                .filteredOn(unit -> unit.getSiUnit().isPresent())
                .hasSizeGreaterThan(550)
                .allSatisfy(unit -> assertThat(
                                new UnitConverter(unit, unit.getSiUnit().orElseThrow()).convert(3))
                        .isCloseTo(unit.toSi(3), withinPercentage(1e-9)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 77777, 7530, 7540, 6150, 5001, 99021})
    void aUnitWithNoTrueFactorIsRefused(int code) {
        assertThat(EumUnit.of(code).getSiUnit()).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EumUnit.of(code).toSi(1))
                .withMessageContaining("code " + code);
    }

    @Test
    void aUnitKnownOnlyByNameConvertsOnlyToItself() {
        assertThat(EumUnit.of(7530)).hasToString("liter/sec/meter^(1/2)");
        assertThat(new UnitConverter(7530, 7530).convert(2)).isEqualTo(2);
        assertThatIllegalArgumentException().isThrownBy(() -> new UnitConverter(7530, 7531));
        assertThatIllegalArgumentException().isThrownBy(() -> EumUtil.convertToBase(EumUnit.of(7530), 1));
        assertThat(EUMWrapper.eumConvertUnitToBase(7530, 1)).isEmpty();
    }
}
