package io.github.demography.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A project as it was at a commit, read from git's objects without touching the work tree. */
public final class GitInputs implements Inputs {
    private static final String LINK = "120000";

    private record Blob(String mode, String id, long size) {}

    private final Git git;
    private final SortedMap<String, Blob> files = new TreeMap<>();

    public GitInputs(Git git, String commit) {
        this.git = git;
        for (String entry : requireNonNullElse(git.text("ls-tree", "-r", "-l", "-z", commit), "")
                .split("\0", -1)) {
            String[] fields =
                    entry.substring(0, Math.max(0, entry.indexOf('\t'))).split(" +", -1);
            if (fields.length == 4 && fields[1].equals("blob") && fields[3].matches("\\d+")) {
                files.put(
                        entry.substring(entry.indexOf('\t') + 1),
                        new Blob(fields[0], fields[2], Long.parseLong(fields[3])));
            }
        }
    }

    @Override
    public List<String> list(String folder) {
        return files.keySet().stream()
                .filter(path -> ProjectPaths.isUnder(path, folder))
                .toList();
    }

    @Override
    public Status status(String path) {
        return follow(path) == null ? Status.MISSING : Status.FILE;
    }

    @Override
    public long size(String path) throws IOException {
        return blob(path).size();
    }

    @Override
    public InputStream open(String path) throws IOException {
        return git.start("cat-file", "blob", blob(path).id()).getInputStream();
    }

    private Blob blob(String path) throws IOException {
        Blob blob = follow(path);
        if (blob == null) {
            throw new IOException("it is not in that revision");
        }
        return blob;
    }

    private @Nullable Blob follow(String start) {
        String path = start;
        for (int links = 0; links < 10 && path != null; links++) {
            Blob blob = files.get(path);
            if (blob == null || !blob.mode().equals(LINK)) {
                return blob;
            }
            path = ProjectPaths.resolve(
                    ProjectPaths.folderOf(path), requireNonNullElse(git.text("cat-file", "blob", blob.id()), "/"));
        }
        return null;
    }
}
