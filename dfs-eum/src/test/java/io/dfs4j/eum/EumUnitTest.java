package io.dfs4j.eum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.reflect.Field;
import org.junit.jupiter.api.Test;

class EumUnitTest {
    @Test
    void everyConstantIsFoundByItsCode() throws IllegalAccessException {
        assertThat(EumUnit.values()).hasSize(621).hasSameSizeAs(EumUnit.class.getFields());
        for (Field field : EumUnit.class.getFields()) {
            EumUnit unit = (EumUnit) field.get(null);
            assertThat(EumUnit.of(unit.getCode())).isSameAs(unit);
            assertThat(unit.isKnown()).isTrue();
            assertThat(unit.getBaseUnit().isKnown()).isTrue();
            assertThat(unit.isConvertibleTo(unit.getBaseUnit())).isTrue();
        }
    }

    @Test
    void describesAUnit() {
        assertThat(EumUnit.FEET_PER_SEC.getCode()).isEqualTo(2002);
        assertThat(EumUnit.FEET_PER_SEC.getAbbreviation()).isEqualTo("ft/s");
        assertThat(EumUnit.FEET_PER_SEC).hasToString("feet/sec");
        assertThat(EumUnit.FEET_PER_SEC.getBaseUnit()).isSameAs(EumUnit.METER_PER_SEC);
    }

    @Test
    void keepsAnUnknownCode() {
        EumUnit unknown = EumUnit.of(77777);

        assertThat(unknown.getCode()).isEqualTo(77777);
        assertThat(unknown.isKnown()).isFalse();
        assertThat(unknown).isEqualTo(EumUnit.of(77777)).hasSameHashCodeAs(EumUnit.of(77777));
        assertThat(unknown).isNotEqualTo(EumUnit.of(77778)).hasToString("unknown unit 77777");
        assertThat(unknown.getBaseUnit()).isSameAs(unknown);
    }

    @Test
    void theUndefinedUnitHasNoDimension() {
        assertThat(EumUnit.UNIT_UNDEFINED.getBaseUnit()).isSameAs(EumUnit.UNIT_UNDEFINED);
        assertThat(EumUnit.values())
                .filteredOn(EumUnit.UNIT_UNDEFINED::isConvertibleTo)
                .containsExactly(EumUnit.UNIT_UNDEFINED);
    }

    @Test
    void aUnitOfTimeKnowsItsSeconds() {
        assertThat(EumUnit.HOUR.toSecondsFactor()).isEqualTo(3600);
        assertThatIllegalArgumentException().isThrownBy(EumUnit.METER::toSecondsFactor);
    }

    @Test
    void findsAUnitByName() {
        assertThat(EumUnit.findByDescription(" meter/sec ")).contains(EumUnit.METER_PER_SEC);
        assertThat(EumUnit.findByDescription("degree50")).contains(EumUnit.DEGREE_NORTH_50);
        assertThat(EumUnit.findByAbbreviation("mW")).isEmpty();
        assertThat(EumUnit.findByAbbreviation("MW")).contains(EumUnit.MWATT);
    }

    @Test
    void doesNotChooseAmongUnitsThatShareAName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EumUnit.findByDescription("degree Fahrenheit"))
                .withMessageContainingAll("ambiguous", "2801", "2901");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EumUnit.findByAbbreviation("m"))
                .withMessageContainingAll("meter (code 1000)", "6105");
    }
}
