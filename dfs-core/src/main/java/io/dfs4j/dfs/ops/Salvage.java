package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.internal.rewrite.DfsDraft;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsOutOfMemoryException;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.network.Network;
import io.dfs4j.dfs.ops.Finding.Kind;
import io.dfs4j.eum.EumQuantity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads all that can be read of a file, notes what cannot, and for a repair writes the rest. */
final class Salvage {
    /** Past the static items of any file. Asking for it fails if they do not end as they should. */
    private static final int BEYOND = 1 << 30;

    private final Job job;
    private final Path path;
    private final IDfsFile file;
    private final Findings findings = new Findings();
    private final int counted;
    private final int onDisk;
    private final boolean staticsEnd;
    private boolean staticLost;

    private Salvage(Job job, Path path, IDfsFile file) {
        this.job = job;
        this.path = path;
        this.file = file;
        counted = Job.stepCount(file);
        onDisk = file.refresh();
        staticsEnd = staticsEnd(file);
    }

    static List<Finding> check(Job job, Path input) {
        try (IDfsFile file = job.reopen(input)) {
            Salvage salvage = new Salvage(job, input, file);
            int number = 1;
            while (salvage.staticItem(number) != null) {
                number++;
            }
            salvage.checkMesh();
            salvage.checkNetwork();
            salvage.readSteps(null);
            return salvage.findings.toList();
        }
    }

    static List<Finding> repair(Job job, Path input, Path output) {
        try (IDfsFile file = job.reopen(input)) {
            Salvage salvage = new Salvage(job, input, file);
            DfsDraft draft = new DfsDraft(file);
            draft.statics = salvage::staticItem;
            job.write(output, List.of(input), draft, target -> {
                if (!salvage.checkMesh() && salvage.onDisk == 0) {
                    throw new DfsException(
                            input + ": nothing can be saved, since the mesh is damaged and no step is whole");
                }
                salvage.readSteps(target);
            });
            return salvage.findings.toList();
        }
    }

    static boolean staticsEnd(IDfsFile file) {
        try {
            return file.readStaticItem(BEYOND) == null;
        } catch (DfsException e) {
            requireDamage(e);
            return false;
        }
    }

    /** A disk or a network that fails, or a heap that is too small, says nothing about the file. */
    static void requireDamage(DfsException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException || cause instanceof DfsOutOfMemoryException) {
                throw failure;
            }
        }
    }

    /** A lost item gets a stand-in if others follow, since they are known by their numbers. */
    private @Nullable IDfsStaticItem staticItem(int number) {
        try {
            return file.readStaticItem(number);
        } catch (DfsException e) {
            requireDamage(e);

            findings.add(
                    Kind.CORRUPT_STATIC_ITEM,
                    "static item " + number + (staticsEnd ? " is lost: " : " and all after it are lost: ") + reason(e));
            staticLost = true;
            float[] missing = {file.getFileInfo().getDeleteValueFloat()};
            return staticsEnd ? new DfsFactory().createStaticItem("Lost", EumQuantity.UNDEFINED, missing) : null;
        }
    }

    private String reason(DfsException failure) {
        return String.valueOf(failure.getMessage()).replaceFirst("^" + Pattern.quote(path.toString()) + "[:,] ", "");
    }

    /** False if this is a dfsu whose static items make no mesh, which they can fail to do though each is whole. */
    private boolean checkMesh() {
        try {
            if (FileKind.of(file) == FileKind.FLEXIBLE_MESH) {
                new DfsuFile(job.reopen(path)).close();
            }
            return true;
        } catch (DfsOutOfMemoryException e) {
            Job.warn(path + ": the mesh is not checked, since the Java heap has no room for it");
            return true;
        } catch (DfsException e) {
            requireDamage(e);
            findings.add(
                    Kind.CORRUPT_STATIC_ITEM,
                    "the mesh is lost, and no repair brings it back" + (staticLost ? "" : ": " + reason(e)));
            return false;
        }
    }

    /** Only a warning, since a network of a version that we do not know is sound, and no repair mends a damaged one. */
    private void checkNetwork() {
        try {
            if (!staticLost && FileKind.of(file) == FileKind.NETWORK) {
                Network.read(file);
            }
        } catch (DfsException e) {
            Job.warn(path + ": " + reason(e) + "; so it is checked only as a plain DFS file");
        }
    }

    private void checkLength() {
        if (!staticsEnd && counted > 0) {
            findings.add(Kind.CUT, "all " + counted + " steps are lost, since they follow the damaged static items");
            return;
        }
        if (onDisk < counted) {
            findings.add(
                    Kind.CUT,
                    "the file is cut off: the header counts " + counted + " steps, but " + onDisk + " are whole, so "
                            + Findings.steps(onDisk, counted - 1) + (counted - onDisk == 1 ? " is" : " are") + " lost");
            return;
        }
        if (onDisk > counted) {
            findings.add(
                    Kind.STEP_COUNT,
                    "the step count is wrong: the header counts " + counted + " steps, but " + onDisk + " are on disk");
        }
        if (staticsEnd && Tail.exists(path, job.parameters(), onDisk)) {
            findings.add(
                    Kind.CUT,
                    "the file is cut off in an unfinished step, or has stray bytes: what follows its " + onDisk
                            + " whole steps is lost");
        }
    }

    private void readSteps(@Nullable IDfsFile target) {
        checkLength();
        Records records = new Records(file);
        List<StatisticsCheck> checks = file.getItemInfo().stream()
                .map(item -> new StatisticsCheck(item, file.getFileInfo().getStatsType()))
                .toList();
        TimeOrderCheck order = new TimeOrderCheck();
        job.expect(onDisk);
        for (int step = 0; step < onDisk; step++) {
            double time = time(step);
            order.add(step, time);
            BitSet corrupt = new BitSet(0);
            for (int item = 1; item <= checks.size() && Double.isFinite(time); item++) {
                Values values = records.of(item);
                try {
                    checks.get(item - 1).add(records.read(item, step));
                } catch (DfsException e) {
                    requireDamage(e);
                    corrupt.set(item);
                    IntStream.range(0, values.length()).forEach(values::setMissing);
                }
                if (target != null) {
                    target.writeItemTimeStepNext(time, values.array());
                }
            }
            if (!Double.isFinite(time) || !corrupt.isEmpty()) {
                findings.addCorrupt(step, corrupt);
            }
            job.advance(1);
        }
        order.report(path);
        // Where steps are lost or uncounted, it goes without saying that the statistics are off.
        if (onDisk == counted && onDisk > 0) {
            double unset = file.getFileInfo().getDeleteValueDouble();
            checks.forEach(check -> check.report(counted, unset, findings));
        }
    }

    /** NaN if the time is stored with the step, and lost. */
    private double time(int step) {
        try {
            double time = file.readTime(step);
            return Double.isFinite(time) || !file.getFileInfo().getTimeAxis().isEquidistant() ? time : 0;
        } catch (DfsException e) {
            requireDamage(e);
            return Double.NaN;
        }
    }
}
