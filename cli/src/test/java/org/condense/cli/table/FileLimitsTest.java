package org.condense.cli.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FileLimitsTest {
    private static final String START = "u,v,note\n1,2,a\n3,4,b\n";

    @Test
    void readsAFieldAtTheLimitAndRefusesALongerOne() {
        assertEquals(3, Read.text(START + "5,6," + "a".repeat(FileLimits.FIELD)).json().get("n").getAsInt());
        Read.text(START + "5,6," + "a".repeat(FileLimits.FIELD + 1)).fails(1, "line 4", "limit of 1000000 characters");
        Read.text(START + "5,6,\"" + "7,8,c\n".repeat(FileLimits.FIELD / 2)).fails(1, "line 4", "limit of 1000000");
    }

    @Test
    void refusesLongLinesAndManyColumns() {
        Read.text(START + ("a".repeat(FileLimits.FIELD / 2) + ",").repeat(9)).fails(1, "line 4", "limit of 4000000");
        Read.text("1".repeat(2 * FileLimits.LINE)).fails(1, "line 1", "limit");
        Read.text(START + "1,".repeat(FileLimits.COLUMNS + 1)).fails(1, "line 4", "columns than the limit of 100000");
    }

    @Test
    void refusesFilesThatUnpackWithoutEnd() throws IOException {
        Read.bytes(FormsTest.gzip("u,v\n" + "1,2\n".repeat(5_000_000))).fails(1, "unpacks to more than the limit");
        Read.bytes(Workbooks.of("a".repeat(20_000_000))).fails(1, "unpacks to more than the limit");
    }

    @Test
    void refusesTooManyGroups() {
        String table = IntStream.range(0, 1001).mapToObj(i -> "1,2,g" + i).collect(Collectors.joining("\n"));
        Read.text("u,v,g\n" + table, "--group", "g").fails(1, "line 1002", "limit of 1000");
    }
}
