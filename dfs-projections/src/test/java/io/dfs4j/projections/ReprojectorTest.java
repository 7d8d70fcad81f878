package io.dfs4j.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.projections.Reprojector.ConversionType;
import io.dfs4j.projections.Reprojector.Side;
import org.junit.jupiter.api.Test;

/** The figures here are those of DHI's library. */
class ReprojectorTest {
    private final Reprojector britain = new Reprojector("OSGB", "UTM-30");

    private void shiftBritain() {
        britain.setDatumShiftParameters(Side.SOURCE, 446.448, -125.157, 542.06, 7.3e-7, 1.2e-6, 4.1e-6, -20.489e-6);
    }

    private static void assertAt(XyhPoint point, double... expected) {
        assertThat(new double[] {point.x(), point.y(), point.h()}).containsExactly(expected, within(5e-4));
    }

    @Test
    void changesTheEllipsoidEvenWithNoShift() {
        assertThat(britain.getDoDatumConversions()).isTrue();
        assertAt(britain.convert(400_000, 300_000, 10), 567730.952793, 5828035.337189, -514.316344);
    }

    @Test
    void shiftsBySevenParameters() {
        shiftBritain();

        assertAt(britain.convert(400_000, 300_000, 10), 567634.443738, 5827997.975567, 59.535271);
        assertAt(britain.invConvert(567634.443738, 5827997.975567, 59.535271), 400_000, 300_000, 10);
    }

    @Test
    void aBypassLastsUntilItIsResetOrAShiftIsSet() {
        britain.bypassDatumConversions();
        assertAt(britain.convert(400_000, 300_000, 10), 567731.999734, 5827959.833863, 10);
        britain.resetDoDatumConversions();
        assertThat(britain.getDoDatumConversions()).isTrue();
        britain.bypassDatumConversions();
        shiftBritain();
        assertThat(britain.getDoDatumConversions()).isTrue();
    }

    @Test
    void invertingSwapsShiftsAndKindsToo() {
        shiftBritain();
        britain.setTypeOfConversion(ConversionType.PROJ_2_GEO);
        XyPoint before = britain.invConvert(-2, 52);

        britain.invertOrder();

        assertThat(britain.getProjectionStringSource()).isEqualTo("UTM-30");
        assertThat(britain.getProjectionStringTarget()).isEqualTo("OSGB");
        assertThat(britain.getTypeOfConversion()).isEqualTo(ConversionType.GEO_2_PROJ);
        assertThat(britain.convert(-2, 52)).isEqualTo(before);
    }

    @Test
    void takesTheShiftFromTheWktUntilItIsRemoved() {
        Reprojector reprojector =
                new Reprojector(Texts.WGS84.replace("563]", "563],TOWGS84[100,50,20,0,0,0,0]"), Texts.WGS84);

        assertThat(reprojector.convert(12, 55).x()).isCloseTo(12.000439343132, within(1e-9));
        assertThat(reprojector.convert(12, 55).y()).isCloseTo(54.999306810165, within(1e-9));
        assertThat(reprojector.datumShift(0, 0, 0)).isEqualTo(new XyzPoint(100, 50, 20));
        assertThat(reprojector.invDatumShift(0, 0, 0)).isEqualTo(new XyzPoint(-100, -50, -20));
        reprojector.setNoDatumShift(Side.SOURCE);
        assertThat(reprojector.convert(12, 55)).isEqualTo(new XyPoint(12, 55));
    }

    @Test
    void longLatTakesOnTheOtherDatumAndCannotBeShifted() {
        Reprojector reprojector = new Reprojector("LONG/LAT", "DKS");
        assertAt(reprojector.convert(12, 55, 10), 67802.812721, 202649.648465, 10);

        reprojector.setDatumShiftParameters(Side.TARGET, -87, -98, -121);

        assertThatThrownBy(() -> reprojector.convert(12, 55)).hasMessageContaining("'LONG/LAT' has no datum");
    }

    @Test
    void localCoordinatesConvertOnlyToThemselves() {
        assertThat(new Reprojector("NON-UTM", "NON-UTM").convert(1, 2)).isEqualTo(new XyPoint(1, 2));
        assertThatThrownBy(() -> new Reprojector("NON-UTM", "UTM-33")).hasMessageContainingAll("'NON-UTM'", "'UTM-33'");
        assertThatThrownBy(() -> new Reprojector("UTM-33", "NON-UTM", false).convert(1, 2))
                .hasMessageContaining("no place on earth");
    }

    @Test
    void refusesAShiftThatIsNotANumber() {
        assertThatThrownBy(() -> britain.setDatumShiftParameters(Side.SOURCE, Double.NaN, 0, 0))
                .hasMessageContaining("NaN");
    }
}
