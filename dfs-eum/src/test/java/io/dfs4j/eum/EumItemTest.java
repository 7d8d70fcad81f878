package io.dfs4j.eum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.reflect.Field;
import java.util.List;
import org.junit.jupiter.api.Test;

class EumItemTest {
    @Test
    void everyConstantIsFoundByItsCodeAndAllowsItsUnits() throws IllegalAccessException {
        assertThat(EumItem.values()).hasSize(640).hasSameSizeAs(EumItem.class.getFields());
        for (Field field : EumItem.class.getFields()) {
            EumItem item = (EumItem) field.get(null);
            assertThat(EumItem.of(item.getCode())).isSameAs(item);
            assertThat(item.getAllowedUnits())
                    .contains(item.getDefaultUnit())
                    .allMatch(unit -> unit.isKnown() && item.allows(unit));
        }
    }

    @Test
    void allowsEveryUnitOfItsDimensionAndNoOther() {
        assertThat(EumItem.WATER_LEVEL.getAllowedUnits()).doesNotContain(EumUnit.MICROMETER);
        assertThat(EumItem.WATER_LEVEL.allows(EumUnit.MICROMETER)).isTrue();
        assertThat(List.of(EumUnit.M3_PER_SEC, EumUnit.UNIT_UNDEFINED, EumUnit.of(77777)))
                .noneMatch(EumItem.WATER_LEVEL::allows);
    }

    @Test
    void undefinedAndUnknownTypesAllowAnyUnit() {
        for (EumItem item : List.of(EumItem.ITEM_UNDEFINED, EumItem.of(123456))) {
            assertThat(List.of(EumUnit.M3_PER_SEC, EumUnit.UNIT_UNDEFINED, EumUnit.of(77777)))
                    .allMatch(item::allows);
            assertThat(item.getDefaultUnit()).isSameAs(EumUnit.UNIT_UNDEFINED);
            assertThat(item.getAllowedUnits()).isEqualTo(EumUnit.values());
        }
    }

    @Test
    void keepsAnUnknownCode() {
        EumItem unknown = EumItem.of(123456);

        assertThat(unknown.getCode()).isEqualTo(123456);
        assertThat(unknown.isKnown()).isFalse();
        assertThat(unknown).isEqualTo(EumItem.of(123456)).hasSameHashCodeAs(EumItem.of(123456));
        assertThat(unknown).isNotEqualTo(EumItem.of(123457)).hasToString("Unknown type 123456");
    }

    @Test
    void findsATypeByDescriptionUnlessItIsShared() {
        assertThat(EumItem.findByDescription("Water Level")).contains(EumItem.WATER_LEVEL);
        assertThat(EumItem.findByDescription("Sea monsters")).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EumItem.findByDescription("Pressure"))
                .withMessageContainingAll("100196", "100450");
    }

    @Test
    void resolvesASharedUnitNameWithinItsUnits() {
        assertThat(EumItem.WATER_LEVEL.findUnitByAbbreviation("m")).contains(EumUnit.METER);
        assertThat(EumItem.PRESSURE.findUnitByAbbreviation("m")).contains(EumUnit.METRES_OF_WATER);
        assertThat(EumItem.TEMPERATURE.findUnitByDescription("degree Fahrenheit"))
                .contains(EumUnit.DEGREE_FAHRENHEIT);
        assertThat(EumItem.WATER_LEVEL.findUnitByDescription("micrometer")).contains(EumUnit.MICROMETER);
        assertThat(EumItem.WATER_LEVEL.findUnitByAbbreviation("m/s")).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EumItem.DIVERTED_DISCHARGE.findUnitByAbbreviation("m^3/s"))
                .withMessageContainingAll("1800", "6302");
    }
}
