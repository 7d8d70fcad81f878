package io.dfs4j.eum;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UbgSettingsTest {
    @Test
    void metricAndUsSettingsDiffer() {
        assertThat(UbgSettings.metric().getUnit(EumItem.WATER_LEVEL)).isSameAs(EumUnit.METER);
        assertThat(UbgSettings.us().getUnit(EumItem.WATER_LEVEL)).isSameAs(EumUnit.FEET);
        assertThat(UbgSettings.us().getUnit(EumItem.TEMPERATURE)).isSameAs(EumUnit.DEGREE_FAHRENHEIT);
        assertThat(UbgSettings.us()).isNotEqualTo(UbgSettings.metric());
    }

    @Test
    void everyTypeAllowsItsUnit() {
        assertThat(EumItem.values())
                .allMatch(item -> item.allows(UbgSettings.metric().getUnit(item)))
                .allMatch(item -> item.allows(UbgSettings.us().getUnit(item)));
    }

    @Test
    void theUndefinedTypeIsInMetersAndAnUnknownOneInNoUnit() {
        assertThat(UbgSettings.metric().getUnit(EumItem.ITEM_UNDEFINED)).isSameAs(EumUnit.METER);
        assertThat(UbgSettings.us().getUnit(EumItem.of(123456))).isSameAs(EumUnit.UNIT_UNDEFINED);
    }
}
