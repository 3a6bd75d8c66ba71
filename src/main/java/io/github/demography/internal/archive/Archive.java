package io.github.demography.internal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.demography.internal.input.Inputs;
import io.github.demography.internal.input.ProjectPaths;
import io.github.demography.internal.input.Sha256;
import io.github.demography.internal.json.JsonReader;
import io.github.demography.internal.problem.Limit;
import io.github.demography.internal.problem.Phrases;
import io.github.demography.internal.project.Project;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** An archive, opened and checked against its sums. Nothing of it is unpacked to disk. */
public final class Archive implements AutoCloseable {
    private static final long MOST_TEXT = 64_000_000;

    private final ZipFile zip;
    private final SortedMap<String, ZipEntry> entries = new TreeMap<>();
    private final Map<String, Long> sizes = new HashMap<>();
    private final ArchiveSettings settings;

    /** Throws {@link IOException} with the cause if the zip is damaged, unsafe, too large or no archive. */
    public static Archive open(Path file) throws IOException {
        return open(file, Limit.ARCHIVE_BYTES.most());
    }

    static Archive open(Path file, long mostBytes) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("There is no archive " + file
                    + ". Make one with demography:archive, or name one with -Ddemography.archive.");
        }
        ZipFile zip = null;
        try {
            zip = new ZipFile(file.toFile());
            return new Archive(zip, mostBytes);
        } catch (IOException | IllegalArgumentException e) {
            if (zip != null) {
                zip.close();
            }
            throw new IOException(
                    file.getFileName() + " is refused: "
                            + (e.getClass() == IOException.class
                                    ? e.getMessage()
                                    : "it is not a zip file, or it is damaged. Get another copy."),
                    e);
        }
    }

    private Archive(ZipFile zip, long mostBytes) throws IOException {
        this.zip = zip;
        if (zip.size() > Limit.ARCHIVE_ENTRIES.most()) {
            throw new IOException("it is past the limit of " + Limit.ARCHIVE_ENTRIES.describe() + ".");
        }
        for (ZipEntry entry : zip.stream().filter(one -> !one.isDirectory()).toList()) {
            String name = entry.getName();
            if (!ProjectPaths.isPlain(name)) {
                throw new IOException(
                        "its entry " + Phrases.quote(name) + " leads out of its folder. Do not unpack it.");
            }
            if (!name.startsWith(ArchiveWriter.BAG)) {
                throw new IOException(
                        "it was not written by demography:archive, since it holds " + Phrases.quote(name) + ".");
            }
            if (entries.put(name.substring(ArchiveWriter.BAG.length()), entry) != null) {
                throw new IOException("it holds " + Phrases.quote(name) + " twice.");
            }
        }
        checkSums(sums(mostBytes));
        try (InputStream stream =
                new ByteArrayInputStream(text(ArchiveSettings.FILE).getBytes(UTF_8))) {
            settings = JsonReader.read(stream, ArchiveSettings.class);
        }
        if (settings.format() > ArchiveSettings.FORMAT) {
            throw new IOException("it was written by version " + settings.pluginVersion()
                    + " in a later format. Use that version of the plugin, or a later one.");
        }
    }

    /** Counts what really unpacks, since the sizes that a zip declares may lie. */
    private Map<String, String> sums(long mostBytes) throws IOException {
        String tooLarge = "it unpacks past the limit of " + Limit.ARCHIVE_BYTES.describe() + ".";
        if (entries.values().stream()
                        .mapToDouble(entry -> (double) entry.getSize())
                        .sum()
                > (double) mostBytes) {
            throw new IOException(tooLarge);
        }
        Map<String, String> sums = new HashMap<>();
        byte[] buffer = new byte[1 << 16];
        for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
            MessageDigest digest = Sha256.digest();
            long size = 0;
            try (InputStream stream = zip.getInputStream(entry.getValue())) {
                for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                    digest.update(buffer, 0, count);
                    size += count;
                    if (size > entry.getValue().getSize()) {
                        throw new IOException(
                                Phrases.quote(entry.getKey()) + " unpacks to more than its declared size.");
                    }
                }
            }
            sizes.put(entry.getKey(), size);
            sums.put(entry.getKey(), HexFormat.of().formatHex(digest.digest()));
        }
        return sums;
    }

    private void checkSums(Map<String, String> actual) throws IOException {
        SortedMap<String, String> listed = new TreeMap<>();
        (text("manifest-sha256.txt") + text("tagmanifest-sha256.txt"))
                .lines()
                .filter(line -> line.length() > 65)
                .forEach(line -> listed.put(
                        line.substring(64)
                                .stripLeading()
                                .replace("%0A", "\n")
                                .replace("%0D", "\r")
                                .replace("%25", "%"),
                        line.substring(0, 64)));
        List<String> faults = new ArrayList<>();
        listed.forEach((path, sum) -> {
            if (!sum.equals(actual.get(path))) {
                faults.add(path + (actual.containsKey(path) ? " has changed" : " is missing"));
            }
        });
        entries.keySet().stream()
                .filter(path -> path.startsWith("data/") && !listed.containsKey(path))
                .forEach(path -> faults.add(path + " was added"));
        if (!faults.isEmpty()) {
            throw new IOException("its files do not match their checksums: " + Phrases.list(faults) + ".");
        }
    }

    private String text(String path) throws IOException {
        if (sizes.getOrDefault(path, 0L) > MOST_TEXT) {
            throw new IOException(path + " is far too large.");
        }
        try (InputStream stream = read(path)) {
            return new String(stream.readAllBytes(), UTF_8);
        }
    }

    InputStream read(String path) throws IOException {
        ZipEntry entry = entries.get(path);
        if (entry == null) {
            throw new IOException("it has no " + path + ".");
        }
        return zip.getInputStream(entry);
    }

    /** The paths under a folder, relative to it. */
    List<String> under(String folder) {
        return entries.keySet().stream()
                .filter(path -> path.startsWith(folder))
                .map(path -> path.substring(folder.length()))
                .toList();
    }

    public ArchiveSettings settings() {
        return settings;
    }

    /** The archived inputs, to be analysed again. */
    public Project project() {
        return new Project(
                new Inputs() {
                    @Override
                    public List<String> list(String folder) {
                        return under(ArchiveSettings.INPUTS).stream()
                                .filter(path -> ProjectPaths.isUnder(path, folder))
                                .toList();
                    }

                    @Override
                    public Status status(String path) {
                        return entries.containsKey(ArchiveSettings.INPUTS + path) ? Status.FILE : Status.MISSING;
                    }

                    @Override
                    public long size(String path) {
                        return sizes.getOrDefault(ArchiveSettings.INPUTS + path, 0L);
                    }

                    @Override
                    public InputStream open(String path) throws IOException {
                        return Archive.this.read(ArchiveSettings.INPUTS + path);
                    }
                },
                settings.scope());
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
