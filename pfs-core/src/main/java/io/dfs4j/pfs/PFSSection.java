package io.dfs4j.pfs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A target or a section: an ordered list of keywords and subsections, whose names may repeat.
 *
 * <p>Keywords and subsections are numbered apart. Numbers and positions count from 1; only {@code get} counts from 0.
 * Names match in any letter case. A look-up takes constant time, and gives null for what is missing unless it is
 * {@code mandatory}. Deleting what is missing is a {@link PFSException}.
 */
public final class PFSSection extends PFSNode {
    /** A slash, or dots beside a name. */
    private static final Pattern HANDLE_SEPARATOR = Pattern.compile("/|(?<=[^./])\\.++|(?<![^/])\\.++(?=[^/])");

    String beforeName = "[";
    String endWord = NodeSpacing.END_WORD;
    private final int depth;

    private @Nullable SectionBody body;
    private int firstToken = -1;
    private int textStart;
    private int textEnd;

    PFSSection(PfsDocument document, @Nullable PFSSection parent, String name) {
        super(document, parent, name, "]");
        depth = parent == null ? 0 : parent.depth + 1;
    }

    /** The keywords and subsections in the order of the file: a fixed list that later edits do not change. */
    public List<PFSNode> getChildren() {
        List<PFSNode> children = new ArrayList<>();
        for (PFSNode node = body().first; node != null; node = node.next) {
            children.add(node);
        }
        return Collections.unmodifiableList(children);
    }

    /** The direct subsections in order: a fixed list that later edits do not change. */
    public List<PFSSection> getSections() {
        return List.copyOf(body().sections.all());
    }

    /** How many direct subsections there are. */
    public int getSectionsCount() {
        return body().sections.all().size();
    }

    /** How many direct subsections have this name. */
    public int getSectionsCount(String sectionName) {
        return body().sections.named(sectionName).size();
    }

    /** The subsection at an index from 0, or null. */
    public @Nullable PFSSection get(int sectionIndex) {
        return getSection(sectionIndex + 1);
    }

    /** The first subsection of this name, or null. */
    public @Nullable PFSSection get(String sectionName) {
        return getSection(sectionName, 1);
    }

    /** Among the subsections of this name, the one at an index from 0, or null. */
    public @Nullable PFSSection get(String sectionName, int sectionNameIndex) {
        return getSection(sectionName, sectionNameIndex + 1);
    }

    /** The subsection with a number from 1, or null. */
    public @Nullable PFSSection getSection(int sectionNumber) {
        return SiblingIndex.numbered(body().sections.all(), sectionNumber);
    }

    /** Among the subsections of this name, the one with a number from 1, or null. */
    public @Nullable PFSSection getSection(String sectionName, int sectionNumber) {
        return SiblingIndex.numbered(body().sections.named(sectionName), sectionNumber);
    }

    /** As {@link #getSection(String, int)}, but a missing section is a {@link PFSException} if it is mandatory. */
    public @Nullable PFSSection getSection(String sectionName, int sectionNumber, boolean mandatory) {
        return mandatory ? requireSection(sectionName, sectionNumber) : getSection(sectionName, sectionNumber);
    }

    /**
     * The first direct subsection of this name, or null.
     *
     * @deprecated .NET searches every level. Choose {@link #findSectionAtAnyDepth} or {@link #findSectionOneLevelDown}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public @Nullable PFSSection findSection(String sectionName) {
        return findSectionOneLevelDown(sectionName);
    }

    /** The first direct subsection of this name, or null. */
    public @Nullable PFSSection findSectionOneLevelDown(String sectionName) {
        return getSection(sectionName, 1);
    }

    /** The section of this name that opens first in the text of this one, however deep it lies, or null. */
    public @Nullable PFSSection findSectionAtAnyDepth(String sectionName) {
        PFSSection direct = getSection(sectionName, 1);
        for (PFSSection section : body().sections.all()) {
            PFSSection found = section.equals(direct) ? section : section.findSectionAtAnyDepth(sectionName);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The keywords in order: a fixed list that later edits do not change. */
    public List<PFSKeyword> getKeywords() {
        return List.copyOf(body().keywords.all());
    }

    /** How many keywords there are, those of subsections left out. */
    public int getKeywordsCount() {
        return body().keywords.all().size();
    }

    /** How many keywords have this name. */
    public int getKeywordsCount(String keywordName) {
        return body().keywords.named(keywordName).size();
    }

    /** The keyword with a number from 1, or null. */
    public @Nullable PFSKeyword getKeyword(int keywordNo) {
        return SiblingIndex.numbered(body().keywords.all(), keywordNo);
    }

    /** The first keyword of this name, or null. */
    public @Nullable PFSKeyword getKeyword(String keywordName) {
        return getKeyword(keywordName, 1);
    }

    /** Among the keywords of this name, the one with a number from 1, or null. */
    public @Nullable PFSKeyword getKeyword(String keywordName, int keywordNo) {
        return SiblingIndex.numbered(body().keywords.named(keywordName), keywordNo);
    }

    /** As {@link #getKeyword(String, int)}, but a missing keyword is a {@link PFSException} if it is mandatory. */
    public @Nullable PFSKeyword getKeyword(String keywordName, int keywordNo, boolean mandatory) {
        return mandatory
                ? require(body().keywords, "keyword", keywordName, keywordNo)
                : getKeyword(keywordName, keywordNo);
    }

    /**
     * Adds a keyword with no parameters, on a line of its own that is laid out like its neighbours.
     *
     * @param position the number that it gets among the keywords, from 1; out of range, it ends the section
     */
    public PFSKeyword insertNewKeyword(String keywName, int position) {
        checkInsert(keywName);
        return body().insert(body().keywords, new PFSKeyword(this, keywName), orLast(position));
    }

    /**
     * Adds an empty subsection, laid out like its neighbours.
     *
     * @param position the number that it gets among the subsections, from 1; out of range, it ends the section
     */
    public PFSSection insertNewSection(String sectName, int position) {
        checkInsert(sectName);
        if (depth == PfsLimits.DEPTH) {
            throw error(PfsLimits.TOO_DEEP);
        }
        return body().insert(body().sections, new PFSSection(document, this, sectName), orLast(position));
    }

    /** Removes the keyword with a number from 1, and the comment on its line. Comments above it stay. */
    public void deleteKeyword(int keywNumber) {
        delete(body().keywords, require(body().keywords, "keyword", null, keywNumber));
    }

    /** As {@link #deleteKeyword(int)}, counting only the keywords of this name. */
    public void deleteKeyword(String keywName, int keywNumber) {
        delete(body().keywords, require(body().keywords, "keyword", keywName, keywNumber));
    }

    /** Removes the subsection with a number from 1, and all in it. Comments above it stay. */
    public void deleteSection(int sectionNumber) {
        delete(body().sections, requireSection(null, sectionNumber));
    }

    /** As {@link #deleteSection(int)}, counting only the subsections of this name. */
    public void deleteSection(String sectName, int sectionNumber) {
        delete(body().sections, requireSection(sectName, sectionNumber));
    }

    /**
     * Follows a handle such as {@code a/b:2/../c} from here, where {@code :2} picks the second section of a name and
     * {@code ..} goes up. A leading {@code /} starts above the targets. Dots part names as slashes do: {@code a.b:2}.
     *
     * @return null if a step is missing, or if the handle ends above the targets
     * @throws PFSException if what follows a colon is not a number
     */
    public @Nullable PFSSection getSectionFromHandle(String sectionPath) {
        PFSSection at = sectionPath.startsWith("/") ? document.root : this;
        for (String step : HANDLE_SEPARATOR.split(sectionPath)) {
            int colon = step.indexOf(':');
            if (step.equals("..")) {
                at = at.parent;
            } else if (colon >= 0) {
                at = at.getSection(step.substring(0, colon), handleNumber(sectionPath, step.substring(colon + 1)));
            } else if (!step.isEmpty() && !step.equals(".")) {
                at = at.getSection(step, 1);
            }
            if (at == null) {
                return null;
            }
        }
        return at.parent == null ? null : at;
    }

    private int handleNumber(String handle, String number) {
        try {
            return Integer.parseInt(number);
        } catch (NumberFormatException e) {
            throw error("expected a number after the colon in the handle " + handle);
        }
    }

    PFSSection requireSection(@Nullable String name, int number) {
        return require(body().sections, parent == null ? "target" : "section", name, number);
    }

    private <T extends PFSNode> T require(SiblingIndex<T> kind, String noun, @Nullable String name, int number) {
        List<T> nodes = name == null ? kind.all() : kind.named(name);
        T node = SiblingIndex.numbered(nodes, number);
        if (node == null) {
            String what = name == null ? noun : noun + " " + name;
            throw error(
                    nodes.isEmpty()
                            ? "there is no " + what
                            : "there is no " + what + " number " + number + ", only 1 to " + nodes.size());
        }
        return node;
    }

    private <T extends PFSNode> void delete(SiblingIndex<T> kind, T node) {
        checkAttached();
        body().delete(kind, node);
    }

    private void checkInsert(String name) {
        checkAttached();
        explained(() -> WordKinds.checkName(name));
    }

    private static int orLast(int position) {
        return position < 1 ? Integer.MAX_VALUE : position;
    }

    /** Tells where on the tape, and in the text, the body lies. */
    void readLater(int firstToken, int textStart, int textEnd) {
        this.firstToken = firstToken;
        this.textStart = textStart;
        this.textEnd = textEnd;
    }

    synchronized SectionBody body() {
        if (body == null) {
            body = firstToken < 0 ? new SectionBody(this) : new SectionBodyReader(this, firstToken, textStart).read();
        }
        return body;
    }

    /** Appends the body as it was read, unless it may have changed. */
    synchronized boolean copyUnread(StringBuilder out) {
        if (body == null) {
            out.append(document.tape.text, textStart, textEnd - textStart);
        }
        return body == null;
    }

    @Override
    SiblingIndex<?> siblings(SectionBody parentBody) {
        return parentBody.sections;
    }

    @Override
    void rename(SectionBody parentBody, String newName) {
        String text = trail.toString();
        String comment = text.strip();
        if (comment.startsWith("//") && comment.substring(2).strip().equalsIgnoreCase(name)) {
            int end = text.stripTrailing().length();
            trail = text.substring(0, end - name.length()) + newName + text.substring(end);
        }
        parentBody.sections.rename(this, newName);
    }
}
