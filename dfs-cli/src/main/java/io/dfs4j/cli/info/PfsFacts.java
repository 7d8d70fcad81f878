package io.dfs4j.cli.info;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.dfs4j.cli.common.Words;
import io.dfs4j.pfs.PFSFile;
import io.dfs4j.pfs.PFSSection;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The outline of a PFS file: its targets, and the sections directly in them. */
final class PfsFacts {
    private PfsFacts() {}

    /** What lies in some sections, at any depth, themselves included. */
    private record Size(long sections, long keywords) {
        static Size of(List<PFSSection> roots) {
            long sections = 0;
            long keywords = 0;
            Deque<PFSSection> open = new ArrayDeque<>(roots);
            while (!open.isEmpty()) {
                PFSSection section = open.pop();
                sections++;
                keywords += section.getKeywordsCount();
                open.addAll(section.getSections());
            }
            return new Size(sections, keywords);
        }
    }

    static void describe(PFSFile file, Summary summary) {
        Size size = Size.of(file.getTargets());
        summary.line("Type", "PFS");
        summary.line(
                "Content",
                Words.count(size.sections(), "section") + " and " + Words.count(size.keywords(), "keyword") + " in "
                        + Words.count(file.getTargetsCount(), "target"));
        summary.json.addProperty("type", "pfs");
        summary.json.addProperty("sections", size.sections());
        summary.json.addProperty("keywords", size.keywords());
        Table table = summary.table("<>>", "Section", "Sections", "Keywords");
        JsonArray targets = new JsonArray();
        for (PFSSection target : file.getTargets()) {
            JsonObject entry = row(target, "", table);
            JsonArray children = new JsonArray();
            target.getSections().forEach(section -> children.add(row(section, "  ", table)));
            entry.add("children", children);
            targets.add(entry);
        }
        summary.json.add("targets", targets);
    }

    private static JsonObject row(PFSSection section, String indent, Table table) {
        Size size = Size.of(List.of(section));
        table.add(indent + section.getName(), Long.toString(size.sections() - 1), Long.toString(size.keywords()));
        JsonObject entry = new JsonObject();
        entry.addProperty("name", section.getName());
        entry.addProperty("sections", size.sections() - 1);
        entry.addProperty("keywords", size.keywords());
        return entry;
    }
}
