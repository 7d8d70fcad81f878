package io.dfs4j.dfs.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkRefusalTest extends OperationsTestBase {
    @ParameterizedTest
    @ValueSource(
            strings = {"mikeio1d/network_river.res1d", "mikeio1d/network_cali.res11", "sdk-examples/CALI-HD.res1d"})
    void itemsOfANetworkAreNotChanged(String name) {
        Path in = Corpus.file(name);
        Path out = file("out");
        for (ThrowingCallable call : List.<ThrowingCallable>of(
                () -> operations.copy(in, out, Selection.all().items(2)),
                () -> operations.stats(in, out, Selection.all()),
                () -> operations.diff(in, in, out))) {
            assertThatThrownBy(call).isInstanceOf(DfsException.class).hasMessageContainingAll(in.toString(), "network");
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void aNetworkIsCopiedAndComparedWithAllItsItems() {
        Path in = Corpus.file("mikeio1d/network_river.res1d");
        operations.copy(in, file("out.res1d"), Selection.all());
        assertThat(operations.compare(in, file("out.res1d"), 0).isEqual()).isTrue();
    }
}
