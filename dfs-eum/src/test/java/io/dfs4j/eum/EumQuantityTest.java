package io.dfs4j.eum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class EumQuantityTest {
    @Test
    void describesItsTypeAndUnit() {
        EumQuantity level = EumQuantity.inDefaultUnit(EumItem.WATER_LEVEL);

        assertThat(level.getItemInt()).isEqualTo(100000);
        assertThat(level.getUnitInt()).isEqualTo(1000);
        assertThat(level.getItemDescription()).isEqualTo("Water Level");
        assertThat(level.getUnitDescription()).isEqualTo("meter");
        assertThat(level.getUnitAbbreviation()).isEqualTo("m");
        assertThat(level.getAllowedUnitsForItem()).startsWith(EumUnit.METER, EumUnit.KILOMETER);
        assertThat(level).hasToString("Water Level [m]");
    }

    @Test
    void keepsAPairThatDoesNotFit() {
        EumQuantity misfit = new EumQuantity(EumItem.WATER_LEVEL, EumUnit.of(5100));

        assertThat(misfit.getItem()).isSameAs(EumItem.WATER_LEVEL);
        assertThat(misfit.getUnit().getCode()).isEqualTo(5100);
    }

    @Test
    void isEqualByCodes() {
        EumQuantity quantity = new EumQuantity(EumItem.of(1), EumUnit.of(2));
        EumQuantity same = EumQuantity.create(EumItem.of(1), EumUnit.of(2));

        assertThat(quantity).isEqualTo(same).hasSameHashCodeAs(same);
        assertThat(quantity).isNotEqualTo(new EumQuantity(EumItem.of(1), EumUnit.of(3)));
        assertThat(quantity).isNotEqualTo(new EumQuantity(EumItem.of(3), EumUnit.of(2)));
        assertThat(EumQuantity.inDefaultUnit(EumItem.ITEM_UNDEFINED)).isEqualTo(EumQuantity.UNDEFINED);
    }

    @Test
    @SuppressWarnings("deprecation")
    void theFirstAllowedUnitIsNotAlwaysTheDefault() {
        EumItem type = EumItem.EVAPORATION_INTESITY;

        assertThat(EumQuantity.create(type).getUnit()).isSameAs(EumUnit.MILLIMETER_PER_HOUR);
        assertThat(new EumQuantity(type).getUnit()).isSameAs(EumUnit.MILLIMETER_PER_DAY);
    }

    @Test
    void aCheckedQuantityMustFit() {
        assertThat(EumQuantity.checked(EumItem.NITRATE_NO3, EumUnit.MILLI_GRAM_PER_L))
                .hasToString("Nitrate (NO3) [mg/l]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EumQuantity.checked(EumItem.WATER_LEVEL, EumUnit.SEC))
                .withMessageContainingAll("Water Level", "second");
    }
}
