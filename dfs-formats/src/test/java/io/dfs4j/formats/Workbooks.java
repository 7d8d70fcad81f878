package io.dfs4j.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that is an xlsx file, around the XML of its rows. */
final class Workbooks {
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    /** Styles 1 to 4 are a date, a clock, a date in a format of its own, and a number in one. */
    static Path write(Path book, boolean from1904, String prolog, String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        String type = "' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml" + type + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml" + type + "styles+xml'/></Types>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-409]dd\\.mm\\.yyyy hh:mm'/>"
                        + "<numFmt numFmtId='165' formatCode='0.00 &quot;days&quot;'/></numFmts><cellXfs>"
                        + "<xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='20'/><xf numFmtId='164'/>"
                        + "<xf numFmtId='165'/></cellXfs></styleSheet>");
        StringBuilder names = new StringBuilder();
        StringBuilder targets = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            names.append("<sheet name='S" + i + "' sheetId='" + i + "' r:id='r" + i + "'/>");
            targets.append("<Relationship Id='r" + i + "' Type='" + RELATION + "/worksheet' Target='s" + i + ".xml'/>");
            parts.put(
                    "xl/s" + i + ".xml",
                    prolog + "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATION + "'><workbookPr date1904='" + (from1904 ? 1 : 0) + "'/><sheets>"
                        + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(book))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return book;
    }
}
