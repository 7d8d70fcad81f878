package io.dfs4j.pfs;

import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A PFS file in memory, to read and to change.
 *
 * <pre>{@code
 * PFSFile setup = new PFSFile("lake.m21fm");
 * PFSSection time = setup.getSectionFromHandle("FemEngineHD/TIME");
 * time.getKeyword("number_of_time_steps").getParameter(1).modifyIntParameter(48);
 * setup.write("lake-48.m21fm");
 * }</pre>
 *
 * <p>All that is not changed is saved byte for byte: comments, spacing, number spelling, line ends and encoding. The
 * whole syntax is checked on opening, and no file is held open afterwards. Every failure is a {@link PFSException}.
 *
 * <p>Targets are looked up as {@link PFSSection} describes for subsections. Many threads may read at once, as long as
 * none makes a change.
 */
public final class PFSFile implements AutoCloseable {
    private final PfsDocument document;
    private final PFSSection root;

    /** Reads a file in UTF-16, UTF-8 or, if it is neither, Windows-1252. */
    public PFSFile(Path filePath) {
        this(new PfsDocument(filePath, TextFiles.read(filePath, null)));
    }

    /** As {@link #PFSFile(Path)}. */
    public PFSFile(String filePath) {
        this(FileNames.path(filePath));
    }

    /** As {@link #PFSFile(Path)}. Errors are always thrown and never shown, so {@code silent} has no effect. */
    public PFSFile(Path filePath, boolean silent) {
        this(filePath);
    }

    /** As {@link #PFSFile(Path, boolean)}. */
    public PFSFile(String filePath, boolean silent) {
        this(filePath);
    }

    /** Reads a file in a known charset, which is also used for saving. A byte-order mark in the file overrules it. */
    public PFSFile(Path filePath, Charset charset) {
        this(new PfsDocument(filePath, TextFiles.read(filePath, charset)));
    }

    /** As {@link #PFSFile(Path, Charset)}. */
    public PFSFile(String filePath, Charset charset) {
        this(FileNames.path(filePath), charset);
    }

    /** Reads all of {@code reader}, and leaves it open. File names resolve against the working directory. */
    public PFSFile(Reader reader) {
        this(new PfsDocument(null, TextFiles.read(reader)));
    }

    private PFSFile(PfsDocument document) {
        this.document = document;
        root = document.root;
    }

    /** Reads PFS text from a string. File names resolve against the working directory. */
    public static PFSFile parse(String text) {
        return new PFSFile(new StringReader(text));
    }

    /** The same as {@link #getTargetsCount}. */
    public int getCount() {
        return root.getSectionsCount();
    }

    /** How many targets, the outermost sections, there are. */
    public int getTargetsCount() {
        return root.getSectionsCount();
    }

    /** The targets in order: a fixed list that later edits do not change. */
    public List<PFSSection> getTargets() {
        return root.getSections();
    }

    /** The target at an index from 0, or null. */
    public @Nullable PFSSection get(int targetIndex) {
        return root.get(targetIndex);
    }

    /** The first target of this name, or null. */
    public @Nullable PFSSection get(String targetName) {
        return root.get(targetName);
    }

    /** Among the targets of this name, the one at an index from 0, or null. */
    public @Nullable PFSSection get(String targetName, int targetIndex) {
        return root.get(targetName, targetIndex);
    }

    /** The target with a number from 1, or null. */
    public @Nullable PFSSection getTarget(int targetNumber) {
        return root.getSection(targetNumber);
    }

    /** As {@link #getTarget(int)}, but a missing target is a {@link PFSException} if it is mandatory. */
    public @Nullable PFSSection getTarget(int targetNumber, boolean mandatory) {
        return mandatory ? root.requireSection(null, targetNumber) : getTarget(targetNumber);
    }

    /** Among the targets of this name, the one with a number from 1, or null. */
    public @Nullable PFSSection getTarget(String targetName, int targetNumber) {
        return root.getSection(targetName, targetNumber);
    }

    /** As {@link #getTarget(String, int)}, but a missing target is a {@link PFSException} if it is mandatory. */
    public @Nullable PFSSection getTarget(String targetName, int targetNumber, boolean mandatory) {
        return root.getSection(targetName, targetNumber, mandatory);
    }

    /** As {@link PFSSection#getSectionFromHandle}, with a target as the first step: {@code Run/Results/Result:2}. */
    public @Nullable PFSSection getSectionFromHandle(String sectionPath) {
        return root.getSectionFromHandle(sectionPath);
    }

    /**
     * The first section of this name directly inside any target, or null.
     *
     * @deprecated .NET searches every level. Choose {@link #findSectionAtAnyDepth} or {@link #findSectionOneLevelDown}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public @Nullable PFSSection findSection(String sectionName) {
        return findSectionOneLevelDown(sectionName);
    }

    /** The first section of this name directly inside any target, or null. */
    public @Nullable PFSSection findSectionOneLevelDown(String sectionName) {
        return firstInTargets(target -> target.findSectionOneLevelDown(sectionName));
    }

    /** The section of this name that opens first in the text, however deep it lies, or null. Targets do not count. */
    public @Nullable PFSSection findSectionAtAnyDepth(String sectionName) {
        return firstInTargets(target -> target.findSectionAtAnyDepth(sectionName));
    }

    private @Nullable PFSSection firstInTargets(Function<PFSSection, @Nullable PFSSection> search) {
        for (PFSSection target : getTargets()) {
            PFSSection found = search.apply(target);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Adds an empty target with the number {@code position}, from 1, or last if that is out of range. */
    public PFSSection insertNewTarget(String targetName, int position) {
        return root.insertNewSection(targetName, position);
    }

    /** Removes the target with a number from 1, and all in it. Comments above it stay. */
    public void deleteTarget(int targetNumber) {
        root.deleteSection(targetNumber);
    }

    /** As {@link #deleteTarget(int)}, counting only the targets of this name. */
    public void deleteTarget(String targetName, int targetNumber) {
        root.deleteSection(targetName, targetNumber);
    }

    /** Whether the target {@code [SYSTEM]} sends results to the custom folder. False if it is silent on that. */
    public boolean getUseCustomResultFolder() {
        return new ResultFolders(document).useCustom();
    }

    /** Stores the choice in the target {@code [SYSTEM]}, which is added if there is none. */
    public void setUseCustomResultFolder(boolean use) {
        new ResultFolders(document).editable(ResultFolders.USE_CUSTOM).modifyBoolParameter(use);
    }

    /**
     * The custom folder as the target {@code [SYSTEM]} writes it, or an empty string.
     *
     * @deprecated .NET gives the absolute path. Choose {@link #getCustomResultFolderPath} or
     *     {@link #getCustomResultFolderAsWritten}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public String getCustomResultFolder() {
        return getCustomResultFolderAsWritten();
    }

    /** The custom folder as the target {@code [SYSTEM]} writes it, or an empty string. */
    public String getCustomResultFolderAsWritten() {
        return new ResultFolders(document).written(ResultFolders.CUSTOM);
    }

    /** The absolute path of the custom folder, whether or not it is in use, or an empty string. */
    public String getCustomResultFolderPath() {
        return root.explained(() -> new ResultFolders(document).path(ResultFolders.CUSTOM));
    }

    /** The absolute path of the project's {@code ResultRootFolder} in {@code [SYSTEM]}, or an empty string. */
    public String getProjectResultFolder() {
        return root.explained(() -> new ResultFolders(document).path(ResultFolders.PROJECT));
    }

    /** Stores the project's folder for results, as {@link #setCustomResultFolder} stores the custom one. */
    public void setProjectResultFolder(String folder) {
        setFolder(ResultFolders.PROJECT, folder);
    }

    /** Stores a folder, absolute or relative to this file, in the target {@code [SYSTEM]}, added if there is none. */
    public void setCustomResultFolder(String folder) {
        setFolder(ResultFolders.CUSTOM, folder);
    }

    private void setFolder(String setting, String folder) {
        root.checkValue(() -> ValueLiteral.ofFileName(folder));
        new ResultFolders(document).editable(setting).modifyFileNameParameter(folder);
    }

    /**
     * The same as {@link #getResultFolderPath}.
     *
     * @deprecated .NET ends the path with a separator, so that a name can be appended. Choose
     *     {@link #getResultFolderWithSeparator} or {@link #getResultFolderPath}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public String getResultFolder() {
        return getResultFolderPath();
    }

    /** As {@link #getResultFolderPath}, but ending in a separator. */
    public String getResultFolderWithSeparator() {
        return FileNames.withSeparator(document.folder(), getResultFolderPath());
    }

    /**
     * The absolute path of the folder for results, with no final separator. It is the custom folder if that is in use.
     * Otherwise it is {@code <file name> - Result Files}, in the project's {@code ResultRootFolder} if {@code [SYSTEM]}
     * gives one, and else beside this file.
     */
    public String getResultFolderPath() {
        return root.explained(new ResultFolders(document)::folder);
    }

    /**
     * Prepares a move to another folder: rewrites every relative file name, in CLOBs too, so that it leads from there
     * to the same file as before. From now on names resolve against the new place. Nothing is saved.
     *
     * @param newFilePath the path that the PFS file will have, its name included
     */
    public void rebaseFileNames(Path newFilePath) {
        FileNameRebaser.rebase(document, newFilePath);
    }

    /** As {@link #rebaseFileNames(Path)}. */
    public void rebaseFileNames(String newFilePath) {
        rebaseFileNames(FileNames.path(newFilePath));
    }

    /**
     * Rewrites every absolute file name, in CLOBs too, so that it leads from this file's folder to the same file. .NET
     * does so whenever it saves. A name on another drive stays. Call {@link #rebaseFileNames} first if the file moves.
     */
    public void makeFileNamesRelative() {
        FileNameRebaser.makeRelative(document);
    }

    /**
     * Saves through a temporary file and a move, so a failure leaves an existing file whole. That file's permissions
     * are kept, and a symbolic link is written through. File names are not changed, and go on resolving as before.
     */
    public void write(Path filePath) {
        TextFiles.save(filePath, toString(), document.encoding);
    }

    /** As {@link #write(Path)}. */
    public void write(String filePath) {
        write(FileNames.path(filePath));
    }

    /** Does nothing, since no file is held open. It does not save, and the tree stays usable. */
    @Override
    public void close() {}

    /** As {@link #close()}. The flag is there for ported code, and has no effect. */
    public void close(boolean flag) {
        close();
    }

    /** The whole text, as {@link #write} would save it but with no byte-order mark. */
    @Override
    public String toString() {
        return TreeWriter.text(document);
    }
}
