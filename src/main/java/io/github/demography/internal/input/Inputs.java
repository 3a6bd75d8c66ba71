package io.github.demography.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The files of a project, by their paths relative to it, with {@code /} between names. */
public interface Inputs {
    /** Whether a path is a file that may be read. */
    enum Status {
        FILE,
        MISSING,
        OUTSIDE
    }

    /** All files under a folder, sorted. */
    List<String> list(String folder);

    Status status(String path);

    long size(String path) throws IOException;

    InputStream open(String path) throws IOException;

    default byte[] read(String path) throws IOException {
        try (InputStream stream = open(path)) {
            return stream.readAllBytes();
        }
    }
}
