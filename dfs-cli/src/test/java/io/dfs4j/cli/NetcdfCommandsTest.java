package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetcdfCommandsTest {
    @TempDir
    Path folder;

    @Test
    void unevenLevelsAreToldAndKept() {
        Path out = folder.resolve("sea.dfs3");
        Path source = Corpus.shared("rasters/cmems_mod_bal_phy_anfc_P1D.nc");
        assertThat(Run.notes(() -> dfs("import", source, out, "--item", "so").succeeds()))
                .hasLineCount(1)
                .contains("'depth' are uneven", "-117.622");
        assertThat(dfs("info", out).succeeds())
                .contains("uneven, at z = -117.622", "Salinity")
                .doesNotContain("thetao");
    }

    @Test
    void itemTakesTheNameOfTheVariableOrOfTheItem() {
        Path netcdf = folder.resolve("bay.nc");
        Path out = folder.resolve("bay.dfsu");
        dfs("export", Corpus.testdata("bay.dfsu"), netcdf).succeeds();
        for (String name : new String[] {"Water_level", "Water level", "1"}) {
            dfs("import", netcdf, out, "--item", name, "--force").succeeds();
            assertThat(dfs("info", out).succeeds()).contains("Water level").doesNotContain("Current speed");
        }
    }

    @Test
    void otherCommandsTakeNetcdfAsItIs() {
        Path wind = Corpus.shared("rasters/gfs_wind.nc");
        dfs("stats", wind, folder.resolve("stats.nc")).succeeds();
        dfs("copy", wind, folder.resolve("wind.dfs2")).succeeds();
        assertThat(dfs("diff", wind, folder.resolve("wind.dfs2")).succeeds()).contains("are equal");
        assertThat(dfs("info", folder.resolve("stats.nc")).succeeds()).contains("Max: ugrd10m");
    }

    @Test
    void aPageOfAServerIsNoNetcdf() throws IOException {
        Path page = Files.writeString(folder.resolve("era5.nc"), "<html>Please log in</html>");
        dfs("import", page, folder.resolve("a.dfs2")).fails("era5.nc", "no netCDF file");
    }
}
