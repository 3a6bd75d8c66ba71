package io.github.demography.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.github.demography.internal.input.Sha256;
import io.github.demography.internal.project.Release;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder in which real commands are run. */
public record Workspace(Path root, Map<String, String> environment) {
    public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    public static final String PLUGIN = "io.github.demography:demography-maven-plugin:" + Release.VERSION + ":";

    /** What a command printed, and how it ended. */
    public record Run(int status, String output) {
        public String succeeded() {
            assertEquals(0, status, output);
            return output;
        }

        public String failed() {
            assertNotEquals(0, status, output);
            return output;
        }
    }

    public static Workspace at(Path root) throws IOException {
        return new Workspace(Files.createDirectories(root), Map.of());
    }

    /** A JDK of at least this version, from SECOND_JDK or from where Debian keeps them. */
    static Path jdkFrom(int version) throws IOException {
        try (Stream<Path> installed = Files.list(Path.of("/usr/lib/jvm"))) {
            for (Path home : Stream.concat(
                            Stream.ofNullable(System.getenv("SECOND_JDK")).map(Path::of), installed.sorted())
                    .filter(home -> Files.exists(home.resolve("release")))
                    .toList()) {
                Matcher found =
                        Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(home.resolve("release")));
                if (found.find() && Integer.parseInt(found.group(1)) >= version) {
                    return home;
                }
            }
        }
        throw new IOException("This test needs JDK " + version + " or later. Name one in SECOND_JDK.");
    }

    public Workspace with(String name, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(name, value);
        return new Workspace(root, more);
    }

    public void put(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }

    public String read(String path) throws IOException {
        return Files.readString(root.resolve(path));
    }

    /** Copies a file or a folder, without what was built in it. */
    public void copy(Path source, String target) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(one -> !source.relativize(one).startsWith("target"))
                    .toList()) {
                Path copy = root.resolve(target).resolve(source.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** The SHA-256 of every file under a folder. */
    SortedMap<String, String> sums(String folder) throws IOException {
        SortedMap<String, String> sums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root.resolve(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sums.put(root.relativize(file).toString(), Sha256.of(Files.readAllBytes(file)));
            }
        }
        return sums;
    }

    /** The Maven of this build comes first on the path, with this build's local repository. */
    ProcessBuilder command(List<String> words) {
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(root.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        builder.environment()
                .merge(
                        "PATH",
                        System.getProperty("it.mavenHome") + "/bin",
                        (rest, first) -> first + File.pathSeparator + rest);
        builder.environment()
                .merge(
                        "MAVEN_OPTS",
                        "-Dmaven.repo.local=" + System.getProperty("it.repository"),
                        (given, own) -> given + " " + own);
        builder.environment().remove("MAVEN_PROJECTBASEDIR");
        return builder;
    }

    public Run run(List<String> words) throws IOException, InterruptedException {
        Process process = command(words).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), output);
    }

    static List<String> mavenCommand(String... arguments) {
        return Stream.concat(
                        Stream.of(System.getProperty("it.mavenHome") + "/bin/mvn", "-B", "-ntp"), Stream.of(arguments))
                .toList();
    }

    public Run maven(String... arguments) throws IOException, InterruptedException {
        return run(mavenCommand(arguments));
    }

    Run shell(String script) throws IOException, InterruptedException {
        return run(List.of("bash", "-ec", script));
    }

    /** Returns the commit. */
    String commit() throws IOException, InterruptedException {
        return shell(
                        "git init -q . 2>/dev/null; git add -A; git -c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm data; git rev-parse HEAD")
                .succeeded()
                .strip();
    }
}
