package io.dfs4j.cli;

import io.dfs4j.analysis.Regridding;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.projections.MapProjection;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "regrid",
        description = "Move a grid or mesh to other cells, to another file's grid or mesh, or to another projection.",
        footer = {
            "%nEach new centre takes the value of the cell or element that holds it, and is a gap outside the source.",
            "A source with layers needs --layer or --depth.",
            "%nExamples:",
            "  dfs regrid flood.dfsu flood.dfs2 --cell 10",
            "  dfs regrid wind.dfs2 wind.dfsu --like model.mesh --method linear",
            "  dfs regrid bay.dfs2 bay32.dfs2 --projection EPSG:25832"
        })
@SuppressWarnings("NullAway.Init")
final class RegridCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "A grid or a mesh.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
    Path out;

    @Option(names = "--like", paramLabel = "FILE", description = "Take the grid or mesh of another file.")
    @Nullable
    Path like;

    @Option(
            names = "--projection",
            paramLabel = "TEXT",
            description = "The new map, such as EPSG:25832 or UTM-33. Without --cell, a mesh keeps its elements.")
    @Nullable
    String projection;

    @Mixin
    RegridOptions options;

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        if ((like != null) == (options.cell != null || projection != null)) {
            throw new UserError("give --cell, --projection or both, or else --like");
        }
        try (Dataset source = input.dataset(in);
                Dataset model = like == null ? null : input.dataset(like);
                Progress progress = new Progress("regrid")) {
            Dataset result = options.apply(
                    target(model),
                    source,
                    selection.items(source),
                    items -> selection.applyInSpace(selection.applyInTime(items)));
            // Only the nodes of a mesh that has moved are left for a mesh file.
            if (like == null
                    && Output.extension(out).equals("mesh")
                    && result.geometry() instanceof MeshGeometry mesh) {
                result = Dataset.of(mesh.toMeshFile()).withSource(in);
            }
            output.write(Input.alsoFrom(result, like).withProgress(progress), out, input);
        }
        return Status.OK;
    }

    private Regridding target(@Nullable Dataset model) {
        Double cell = options.cell;
        if (model != null) {
            return Regridding.like(model.geometry());
        }
        if (projection == null) {
            return Regridding.toCells(Objects.requireNonNull(cell));
        }
        // The projection is checked here, where the message can be about it alone.
        CoordinateSystem system = CoordinateSystem.of(new MapProjection(projection).getProjectionString());
        return cell == null ? Regridding.toProjection(system) : Regridding.toCells(cell, system);
    }
}
