package io.github.demography.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Paths inside a project, as text, so that they mean the same on every system and in an archive. */
public final class ProjectPaths {
    private ProjectPaths() {}

    /** The path of a name relative to a folder, or null if it is absolute or climbs out of the project. */
    public static @Nullable String resolve(String folder, String name) {
        String path = name.replace('\\', '/');
        if (path.startsWith("/") || path.startsWith("~/") || path.matches("(?s)[A-Za-z]+:/.*")) {
            return null;
        }
        Deque<String> parts = new ArrayDeque<>();
        for (String part : (folder + "/" + path).split("/", -1)) {
            if (part.equals("..")) {
                if (parts.pollLast() == null) {
                    return null;
                }
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    /** Whether a path is relative and has no empty, {@code .} or {@code ..} part. */
    public static boolean isPlain(String path) {
        return !path.isEmpty() && path.equals(resolve("", path));
    }

    public static String folderOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    public static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** In lower case, without the dot. */
    public static String extensionOf(String path) {
        String name = nameOf(path);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public static boolean isUnder(String path, String folder) {
        return folder.isEmpty() || path.startsWith(folder + "/");
    }

    /** For a link: every sign that has a meaning in a URL is escaped. */
    public static String asUrl(String path) {
        return java.net.URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }

    public static String relative(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }
}
