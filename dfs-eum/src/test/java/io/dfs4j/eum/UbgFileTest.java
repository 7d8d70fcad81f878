package io.dfs4j.eum;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.dfs4j.pfs.PFSException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UbgFileTest {
    @TempDir
    Path folder;

    @Test
    void typesLeftOutKeepTheirDefault() throws IOException {
        Path file = ubg("Data = 100000, 1003 // feet\r\nData = 123456, 77777");

        UbgSettings settings = UbgSettings.load(file);

        assertThat(settings.getUnit(EumItem.WATER_LEVEL)).isSameAs(EumUnit.FEET);
        assertThat(settings.getUnit(EumItem.of(123456))).isEqualTo(EumUnit.of(77777));
        assertThat(settings.getUnit(EumItem.DISCHARGE)).isSameAs(EumUnit.M3_PER_SEC);
        assertThat(UbgSettings.load(file.toString())).isEqualTo(settings).hasSameHashCodeAs(settings);
    }

    @Test
    void aFileThatRepeatsTheDefaultsEqualsThem() throws IOException {
        assertThat(UbgSettings.load(ubg("Data = 100000, 1000\nData = 100000, 1000")))
                .isEqualTo(UbgSettings.metric());
    }

    @Test
    void aUnitOfAnotherDimensionIsIgnoredWithAWarning() throws IOException {
        Path file = ubg("Data = 100001, 1801\nData = 100000, 1402");
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream original = System.err;
        System.setErr(new PrintStream(log, true, UTF_8));
        try {
            assertThat(UbgSettings.load(file).getUnit(EumItem.WATER_LEVEL)).isSameAs(EumUnit.METER);
        } finally {
            System.setErr(original);
        }

        assertThat(log.toString(UTF_8)).contains("WARN", "mine.ubg", "Item_Unit/Data:2", "Water Level", "hour");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Data = 100001             | Item_Unit/Data:2 | expected Data =
            Data = 100001, 1801, 1    | Item_Unit/Data:2 | expected Data =
            Dta = 100001, 1801        | Item_Unit/Dta    | expected Data =
            Data = 100001, feet       | Item_Unit/Data:2 | feet
            Data = 100001, 1801.5     | Item_Unit/Data:2 | 1801.5
            Data = 100000, 1000       | Item_Unit/Data:2 | both feet and meter
            """)
    void namesTheFileThePlaceAndTheCause(String line, String place, String cause) throws IOException {
        Path file = ubg("Data = 100000, 1003\n" + line);

        assertThatExceptionOfType(PFSException.class)
                .isThrownBy(() -> UbgSettings.load(file))
                .withMessageContainingAll(file.toString(), place, cause);
    }

    @Test
    void refusesAnotherKindOfFileAndAMissingOne() throws IOException {
        Path setup = Files.writeString(folder.resolve("lake.m21fm"), "[FemEngineHD]\nEndSect\n");

        assertThatExceptionOfType(PFSException.class)
                .isThrownBy(() -> UbgSettings.load(setup))
                .withMessageContainingAll("lake.m21fm", "[Item_Unit]");
        assertThatExceptionOfType(PFSException.class)
                .isThrownBy(() -> UbgSettings.load(folder.resolve("absent.ubg")))
                .withMessageContaining("absent.ubg");
    }

    private Path ubg(String lines) throws IOException {
        return Files.writeString(folder.resolve("mine.ubg"), "[Item_Unit]\n" + lines + "\nEndSect  // Item_Unit\n");
    }
}
