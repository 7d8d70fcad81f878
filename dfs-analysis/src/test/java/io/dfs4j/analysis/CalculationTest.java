package io.dfs4j.analysis;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculationTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final Dataset POINT = Dataset.of(
                    Times.none(), Item.of("m", EumItem.WATER_LEVEL, EumUnit.METER), new double[] {2})
            .with(Item.of("mm", EumItem.WATER_LEVEL, EumUnit.MILLIMETER), new double[] {500})
            .with(Item.of("T", EumItem.TEMPERATURE, EumUnit.DEGREE_CELSIUS), new double[] {10})
            .with(Item.of("from", EumItem.WIND_DIRECTION, EumUnit.DEGREE), new double[] {350})
            .with(Item.of("to", EumItem.WIND_DIRECTION, EumUnit.DEGREE), new double[] {30})
            .with(Item.of("dry"), new double[] {NaN})
            .with(Item.of("tenth"), new double[] {0.1f});

    @Test
    void keepsTheNamedItemsAndTheComputedOnes() {
        Calculation two = Calculation.of("r = {m} + 1", "{T} = 0");
        assertThat(two.keeping("r", "2").apply(POINT).items()).map(Item::name).containsExactly("r", "mm", "T");
        assertThat(two.keeping().apply(POINT).items()).map(Item::name).containsExactly("T", "r");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            r = 1 + 2 * 3 - 4 / 8; 6.5
            r = -2^2 + 2**-1 + 2^3^2; 508.5
            r = 10 - 3 - 2; 5
            r = {1} * {M}; 4
            r = not {m} > 3 and 1 < 2 or 0; 1
            r = if({m} >= 2, 7, {dry}); 7
            r = if({dry} > 0, 1, 2); NaN
            r = if(isgap({dry}), 0, {dry}); 0
            r = max({dry}, 1); NaN
            r = {dry}^0; NaN
            r = {dry} != 1; NaN
            r = {dry} > 0 and 0; 0
            r = {m} / 0; NaN
            r = min(3, {m}, 5) + mod(-10, 360); 352
            r = ({tenth} == 0.1) + ({tenth} > 0.1); 1
            r = {m} + {mm}; 2.5
            r = {m} + {mm} / 1000; 2.5
            r = {mm} / 1000 + {m}; 2.5
            r = {mm} < {m}; 1
            r [Water Level | cm] = {m}; 200
            r [cm] = {m} + 0.5; 250
            r [Water Level | cm] = {m} * 100; 200
            r [Water Level | cm] = value({m}) * 3; 6
            r [Water Level | cm] = sqrt({m}^2 + {m} * {m} - {m}^2); 200
            r [Temperature | degF] = {T}; 50
            r [Temperature | degF] = {T} * 1.8 + 32; 50
            r [Temperature | K] = {T} + 273.15; 283.15
            r = {to} - {from}; 40
            r [Wind Direction | degree] = {from} - {to}; -40
            r = {from} + 180; 170
            r = sin({to}); 0.5
            r = sin({to} * pi / 180) + sin(radians({to})) + cos(90 - {to}); 1.5
            r [Current Direction | degree] = atan2(-{m}, {m}); 315
            r [Current Direction | degree] = atan2(-{m}, {m}) * 180 / pi; 315
            r = degrees(atan2(1, 1)); 45
            """)
    void computes(String formula, double expected) {
        assertThat(Calculation.of(formula).apply(POINT).read("r", 0))
                .containsExactly(new double[] {expected}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            r = {m} + * 2# at character 11, where it says "* 2": expected a number
            r = (1 + 2# at its end: expected an operator or )
            r = {m} * 1,5# write decimals with a point
            r = if({m} = 1, 2, 3)# write == to compare
            r = 1 < {m} < 3# join two comparisons
            r = {q}# has no item 'q'
            r = {m# this { has no }
            r = m# an item stands in {braces}
            r = java.lang.System.exit(0)# 'java' is not x, y
            r = exit(0)# there is no function 'exit'
            r = hypot(1)# hypot takes 2 or more values
            r = bed# has no bed level
            r = x# has no x
            {9} = 1# has no item 9
            {m} + 1# expected NAME = EXPRESSION
            r [Wetness] = 1# is no EUM type
            {m} [Temperature | degC]# cannot be converted
            r [Water Level | cm] = {m} * 2# cannot be told whether it is still to be converted
            r [Temperature | degF] = {T} - {T}# cannot be told
            """)
    void showsAMistakeAtItsPlace(String formula, String message) {
        assertThatThrownBy(() -> Calculation.of(formula).apply(POINT))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("The formula")
                .hasMessageContaining(message);
    }

    @Test
    void limitsLengthAndNesting() {
        for (String opening : List.of("(", "-", "not ", "abs(", "2^")) {
            assertThatThrownBy(() ->
                            Calculation.of("r = " + opening.repeat(900) + "1").apply(POINT))
                    .hasMessageContaining("at most 64 levels");
        }
        assertThatThrownBy(() -> Calculation.of("r = 1" + "+1".repeat(2000)).apply(POINT))
                .hasMessageContaining("at most 4000 characters");
        assertThat(Calculation.of("r = 0" + "+{1}".repeat(990)).apply(POINT).read("r", 0))
                .containsExactly(1980);
    }

    @Test
    void formulasThatBuildOnEachOtherAreComputedOnce() {
        String[] formulas = IntStream.range(0, 80)
                .mapToObj(i -> "f" + i + (i < 2 ? " = {m}" : " = ({f" + (i - 1) + "} + {f" + (i - 2) + "}) / 2"))
                .toArray(String[]::new);
        assertThat(Calculation.of(formulas).apply(POINT).read("f79", 0)).containsExactly(2);
    }

    @Test
    void anyTextGivesValuesOrAMistake() {
        String[] pieces =
                "{m} {mm} {T} {from} { } ( ) , + - * / ^ < == and not 1 2.5 1e999 if( min( sqrt( sin( gap [ ] ="
                        .split(" ");
        Random random = new Random(1);
        int computed = 0;
        for (int i = 0; i < 5000; i++) {
            String formula = "r = "
                    + String.join(
                            " ",
                            random.ints(1 + random.nextInt(6), 0, pieces.length)
                                    .mapToObj(k -> pieces[k])
                                    .toList());
            try {
                computed += Calculation.of(formula).apply(POINT).read("r", 0).length;
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageStartingWith("The formula");
            }
        }
        assertThat(computed).isGreaterThan(100);
    }

    @Test
    void replacesInPlaceFromTheInputsOwnValues() {
        Dataset result = Calculation.of("{m} = {mm}", "{2} = {m}", "{T} [K]").apply(POINT);
        assertThat(result.items())
                .map(Item::name)
                .isEqualTo(POINT.items().stream().map(Item::name).toList());
        assertThat(result.read(1, 0)).containsExactly(0.5);
        assertThat(result.read(2, 0)).containsExactly(2000);
        assertThat(result.read(3, 0)).containsExactly(283.15);
        assertThat(result.item(3).unit()).isEqualTo(EumUnit.DEGREE_KELVIN);
        assertThatThrownBy(() -> Calculation.of("m = 1", "{1} = 2").apply(POINT))
                .hasMessageContaining("two formulas");
    }

    @Test
    void aNewItemClaimsOnlyWhatIsKnown() {
        Item rain = Item.of("rain", EumItem.RAINFALL, EumUnit.MILLIMETER).withValueType(DataValueType.STEP_ACCUMULATED);
        Dataset result = Calculation.of("a = max({rain}, 0)", "b = {rain} * 1000", "c = {rain} > 1")
                .apply(Dataset.of(Times.none(), rain, new double[1]));
        assertThat(result.items())
                .map(Item::unit)
                .containsExactly(rain.unit(), rain.unit(), EumUnit.UNIT_UNDEFINED, EumUnit.UNIT_UNDEFINED);
        assertThat(result.item("b").valueType()).isEqualTo(DataValueType.STEP_ACCUMULATED);
        assertThat(result.item("c").valueType()).isEqualTo(DataValueType.INSTANTANEOUS);
    }

    @Test
    void furtherDatasetsServeEveryStepOrCell() {
        int size = 20_000;
        Geometry line = LineGeometry.of(size, 0, 2, EumUnit.METER);
        Times hours = Times.every(START, Duration.ofHours(1), 3);
        Dataset input = Dataset.of(line, hours)
                .with(
                        Item.of("a"),
                        step -> IntStream.range(0, size)
                                .mapToDouble(i -> i + step)
                                .toArray());
        Dataset tide =
                Dataset.of(Times.every(START.minusHours(1), Duration.ofMinutes(30), 7), Item.of("t"), new double[] {
                    0, 1, 2, 3, 4, 5, 6
                });
        Calculation sum = Calculation.of("r = {a} - {first:a} + 10 * tide + x").with("first", input.steps(0));

        double[] values = sum.with("tide", tide).apply(input).read("r", 2);

        assertThat(values)
                .isEqualTo(IntStream.range(0, size).mapToDouble(i -> 62 + 2 * i).toArray());
        assertThatThrownBy(() -> sum.with("tide", tide.steps(2, 3, 4)).apply(input))
                .hasMessageContaining("has no step at 2024-01-01");
        Dataset shifted = Dataset.of(LineGeometry.of(size, 0, 3, EumUnit.METER), hours)
                .with(Item.of("b"), step -> new double[size]);
        assertThatThrownBy(() -> sum.with("tide", shifted).apply(input)).hasMessageContaining("do not lie where");
    }

    @Test
    void aFunctionSeesNoGaps() {
        Dataset result = Calculation.of(Item.of("r"), Math::max, "m", "mm").apply(POINT);
        assertThat(result.read("r", 0)).containsExactly(500);
        assertThat(Calculation.of(Item.of("m"), value -> 1, "dry").apply(POINT).read(1, 0))
                .containsExactly(NaN);
    }
}
