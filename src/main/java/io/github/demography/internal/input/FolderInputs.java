package io.github.demography.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A project on disk. A link may be followed only as long as it stays inside. */
public final class FolderInputs implements Inputs {
    private final Path root;
    private final Predicate<Path> generated;

    /** Files and folders that are {@code generated} are left out of listings. */
    public FolderInputs(Path root, Predicate<Path> generated) {
        this.root = root.toAbsolutePath().normalize();
        this.generated = generated;
    }

    @Override
    public List<String> list(String folder) {
        List<String> found = new ArrayList<>();
        Path start = root.resolve(folder);
        if (!Files.isDirectory(start) || !isInside(start)) {
            return found;
        }
        try {
            Files.walkFileTree(
                    start, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                            boolean skip = !directory.equals(start)
                                    && (directory.getFileName().toString().startsWith(".")
                                            || generated.test(directory)
                                            || !isInside(directory));
                            return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (!generated.test(file)) {
                                found.add(ProjectPaths.relative(root, file));
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
                            if (cause instanceof java.nio.file.FileSystemLoopException) {
                                return FileVisitResult.CONTINUE;
                            }
                            throw cause;
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Collections.sort(found);
        return found;
    }

    private boolean isInside(Path path) {
        try {
            return path.toRealPath().startsWith(root.toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public Status status(String path) {
        try {
            Path file = root.resolve(path);
            if (Files.exists(file) && !isInside(file)) {
                return Status.OUTSIDE;
            }
            return Files.isRegularFile(file) ? Status.FILE : Status.MISSING;
        } catch (InvalidPathException e) {
            return Status.MISSING;
        }
    }

    @Override
    public long size(String path) throws IOException {
        return Files.size(checked(path));
    }

    @Override
    public InputStream open(String path) throws IOException {
        return Files.newInputStream(checked(path));
    }

    private Path checked(String path) throws IOException {
        if (status(path) != Status.FILE) {
            throw new IOException("it is not a file of this project");
        }
        return root.resolve(path);
    }
}
