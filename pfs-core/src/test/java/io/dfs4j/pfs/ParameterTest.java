package io.dfs4j.pfs;

import static io.dfs4j.pfs.Trees.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ParameterTest {
    @Test
    void aNumberHasEveryTypeThatHoldsIt() {
        assertThat(value("2").toDouble()).isEqualTo(2);
        assertThat(value("1e3").toInt()).isEqualTo(1000);
        assertThat(value("-2147483648").toInt()).isEqualTo(Integer.MIN_VALUE);
        assertThat(value("0.1").toSingle()).isEqualTo(0.1f);
        assertThat(value("1e-005")).hasToString("1e-005");
        assertThatThrownBy(value("2.5")::toInt).isInstanceOf(PFSException.class);
        assertThatThrownBy(value("2147483648")::toInt).isInstanceOf(PFSException.class);
        assertThatThrownBy(value("1e39")::toSingle).isInstanceOf(PFSException.class);
        assertThatThrownBy(value("1.5")::toBoolean).isInstanceOf(PFSException.class);
    }

    @Test
    void theWrongTypeNamesThePathAndWhatIsThere() {
        assertThatThrownBy(value("'12'")::toInt)
                .hasMessage("PFS text, T/k: expected an integer of 32 bits, but parameter 1 holds the string '12'")
                .extracting(e -> ((PFSException) e).getPFSNodeName())
                .isEqualTo("k");
        assertThatThrownBy(value("$$X$$")::toDouble).hasMessageContaining("the bare word $$X$$");
        assertThatThrownBy(value("|a|")::toStringValue).hasMessageContaining("the file name |a|");
        assertThatThrownBy(value("")::toFileName).hasMessageContaining("undefined");
        assertThatThrownBy(value("true")::toClobFromStart).hasMessageContaining("the boolean true");
    }

    @Test
    void aClobIsReadInOrder() {
        PFSClob clob = value("'<CLOB:2,0.5,7.07,true,\"a, b\",|.\\f|>'").toClobFromStart();
        assertThatThrownBy(clob::getString).hasMessageContaining("value 1 of the CLOB in parameter 1 holds the number");
        assertThat(new Object[] {
                    clob.getInt(),
                    clob.getFloat(),
                    clob.getDouble(),
                    clob.getBool(),
                    clob.getString(),
                    clob.getFilenameAsWritten()
                })
                .containsExactly(2, 0.5f, 7.07, true, "a, b", ".\\f");
        assertThat(clob.isEnd()).isTrue();
        assertThatThrownBy(clob::getItem).hasMessageContaining("has only 6 values");
        clob.reset(false);
        assertThat(clob.getInt()).isEqualTo(2);
    }

    @Test
    void aClobCanBeChanged() {
        PFSParameter parameter = value("'<CLOB:1.50, 2 >'");
        PFSClob clob = parameter.toClobFromStart();
        clob.getItem();
        clob.getItem().modifyStringParameter("\"x\"");
        clob.addBool(true);
        clob.addFloat(0.1f);
        clob.addDouble(2);
        clob.addString("");
        clob.addFilename("it's");
        assertThat(parameter).hasToString("<CLOB:1.50, \"\"\"x\"\"\",true,0.1,2.0,\"\",|it's| >");
        clob.reset(true);
        clob.addInt(7);
        assertThat(parameter).hasToString("<CLOB:7 >");
        parameter.modifyIntParameter(1);
        assertThatThrownBy(() -> clob.addInt(8)).hasMessageContaining("replaced");
    }

    @Test
    void aDamagedClobIsRefusedWhenItIsOpened() {
        assertThatThrownBy(value("'<CLOB:1,\"a>'")::toClobFromStart)
                .isInstanceOf(PFSException.class)
                .hasMessageContainingAll("T/k", "column 3", "end of the CLOB");
        assertThatThrownBy(value("'<CLOB:1 2>'")::toClobFromStart).hasMessageContaining("expected a comma");
    }

    @Test
    void whatPfsCannotHoldIsRefusedAndChangesNothing() {
        PFSParameter parameter = value("1");
        assertThatThrownBy(() -> parameter.modifyDoubleParameter(Double.NaN)).hasMessageContainingAll("T/k", "NaN");
        assertThatThrownBy(() -> parameter.modifyFileNameParameter("a|b")).isInstanceOf(PFSException.class);
        assertThatThrownBy(() -> parameter.modifyFileNameParameter("a\nb")).isInstanceOf(PFSException.class);
        assertThatThrownBy(() -> parameter.modifyStringParameter("<clob:1>")).hasMessageContaining("CLOB");
        assertThatThrownBy(() -> parameter.modifyStringParameter("a\0")).hasMessageContaining("NUL");
        assertThatThrownBy(() -> parameter.modifyStringParameter("\ud800")).hasMessageContaining("surrogate");
        assertThat(parameter.toInt()).isEqualTo(1);
    }
}
