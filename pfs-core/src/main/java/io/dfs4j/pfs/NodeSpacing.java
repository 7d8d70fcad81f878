package io.dfs4j.pfs;

import org.jspecify.annotations.Nullable;

/** The line ends and indentation around a node that is inserted or deleted. {@link SectionBody} explains leads and trails. */
final class NodeSpacing {
    /** MIKE's own style, for when there is no neighbour to follow. */
    static final String LINE_END = "\r\n";

    static final String INDENT = "   ";
    static final String END_WORD = "EndSect";
    static final String END_COMMENT = "  // ";

    private NodeSpacing() {}

    /** Gives {@code node} a line of its own before {@code next}. Comments above {@code next} stay with it. */
    static void makeRoom(SectionBody body, PFSNode node, @Nullable PFSNode next) {
        PFSNode previous = body.before(next);
        CharSequence nextLead = body.leadOf(next);
        String lineEnd = lineEnd(body, previous, nextLead);
        PFSNode neighbour = next == null ? previous : next;
        String indent = neighbour == null ? childIndent(body.section) : indentOf(neighbour);
        if (body.section.parent == null && previous == null) {
            // The comments at the top describe the file, so they stay there.
            boolean lineIsFree = next != null || nextLead.isEmpty() || startsLine(nextLead, nextLead.length());
            node.lead = lineIsFree ? nextLead : nextLead.toString() + lineEnd;
            body.setLead(next, lineEnd + indent);
        } else {
            node.lead = lineEnd + indent;
            boolean endOfFile = body.section.parent == null && next == null && nextLead.isEmpty();
            if (lineEndAtStart(nextLead).isEmpty() && !endOfFile) {
                String nextIndent = next == null ? indentOf(body.section) : indent;
                String start = lineEnd + nextIndent;
                body.setLead(next, LeadText.splice(start, start.length(), nextLead, leadingBlanks(nextLead)));
            }
        }
        if (node instanceof PFSSection section) {
            section.body().endLead = lineEnd + indent;
            section.trail = END_COMMENT + section.name;
        }
    }

    /** Takes the node's own lines away. Comments and blank lines above it stay. */
    static void closeGap(SectionBody body, PFSNode node) {
        CharSequence nextLead = body.leadOf(node.next);
        int above = indentStart(node.lead);
        int lineEnd = lineEndAtStart(nextLead).length();
        if (lineEnd == 0) {
            body.setLead(node.next, LeadText.splice(node.lead, node.lead.length(), nextLead, leadingBlanks(nextLead)));
        } else {
            boolean startsFile = above == 0 && node.previous == null && body.section.parent == null;
            int skipped = startsFile || startsLine(node.lead, above) ? lineEnd : 0;
            body.setLead(node.next, LeadText.splice(node.lead, above, nextLead, skipped));
        }
        node.lead = "";
    }

    /** The line end that {@code text} starts with, or nothing. */
    static String lineEndAtStart(CharSequence text) {
        String start = text.subSequence(0, Math.min(2, text.length())).toString();
        if (start.startsWith("\r")) {
            return start.equals("\r\n") ? "\r\n" : "\r";
        }
        return start.startsWith("\n") ? "\n" : "";
    }

    private static String lineEnd(SectionBody body, @Nullable PFSNode previous, CharSequence nextLead) {
        String lineEnd = lineEndAtStart(nextLead);
        if (lineEnd.isEmpty() && previous != null) {
            lineEnd = lineEndAtStart(previous.lead);
        }
        return lineEnd.isEmpty() ? body.section.document.lineEnd() : lineEnd;
    }

    /** One step in from a section: the step that it stands in from its own parent, or that its neighbours use. */
    private static String childIndent(PFSSection section) {
        PFSSection parent = section.parent;
        if (parent == null) {
            return "";
        }
        PFSSection model = parent;
        PFSNode child = section;
        if (parent.parent == null) {
            PFSNode neighbour = section.previous == null ? section.next : section.previous;
            if (!(neighbour instanceof PFSSection target) || target.body().first == null) {
                return indentOf(section) + INDENT;
            }
            model = target;
            child = target.body().first;
        }
        String outer = indentOf(model);
        String inner = indentOf(child);
        return indentOf(section) + (inner.startsWith(outer) ? inner.substring(outer.length()) : INDENT);
    }

    /** The indentation of the line that a node starts on. */
    private static String indentOf(PFSNode node) {
        PFSNode first = node;
        while (first.previous != null && lastLineStart(first.lead) == 0) {
            first = first.previous;
        }
        int start = lastLineStart(first.lead);
        PFSSection parent = first.parent;
        if (start == 0 && parent != null && parent.parent != null) {
            return indentOf(parent) + INDENT;
        }
        int end = start;
        while (end < first.lead.length() && isSpace(first.lead.charAt(end))) {
            end++;
        }
        return first.lead.subSequence(start, end).toString();
    }

    private static int lastLineStart(CharSequence text) {
        int start = text.length();
        while (start > 0 && !startsLine(text, start)) {
            start--;
        }
        return start;
    }

    private static int leadingBlanks(CharSequence text) {
        int count = 0;
        while (count < text.length() && Character.isWhitespace(text.charAt(count))) {
            count++;
        }
        return count;
    }

    private static int indentStart(CharSequence lead) {
        int start = lead.length();
        while (start > 0 && isSpace(lead.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private static boolean startsLine(CharSequence text, int index) {
        return index > 0 && (text.charAt(index - 1) == '\n' || text.charAt(index - 1) == '\r');
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }
}
