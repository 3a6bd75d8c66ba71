package io.github.demography.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The git command, for reading only. Arguments go to it as a list, never through a shell. */
public record Git(Path folder) {
    /** What the command printed, or null if it failed or git is not installed. */
    public @Nullable String text(String... arguments) {
        try {
            Process process = start(arguments);
            String output;
            try (InputStream stream = process.getInputStream()) {
                output = new String(stream.readAllBytes(), UTF_8);
            }
            return process.waitFor() == 0 ? output : null;
        } catch (IOException e) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    public boolean isShallow() {
        return "true\n".equals(text("rev-parse", "--is-shallow-repository"));
    }

    /** Looks for {@code .git} first, which spares starting a process outside a repository. */
    public boolean isRepository() {
        for (Path parent = folder.toAbsolutePath(); parent != null; parent = parent.getParent()) {
            if (Files.exists(parent.resolve(".git"))) {
                return text("rev-parse", "--git-dir") != null;
            }
        }
        return false;
    }

    Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "git",
                "--no-optional-locks",
                "--literal-pathspecs",
                "-c",
                "core.fsmonitor=false",
                "-c",
                "log.showSignature=false"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("GIT_NO_LAZY_FETCH", "1");
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }
}
