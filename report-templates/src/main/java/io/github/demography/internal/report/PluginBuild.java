package io.github.demography.internal.report;

import io.github.demography.internal.input.Sha256;
import io.github.demography.internal.project.Release;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipFile;

/** Tells builds of the plugin apart even if their version is the same, so that a rerun never keeps another build's pages. */
final class PluginBuild {
    private PluginBuild() {}

    static String fingerprint() throws IOException {
        StringBuilder sums = new StringBuilder(Release.VERSION);
        for (Class<?> member : List.of(Release.class, PluginBuild.class)) {
            java.security.CodeSource source = member.getProtectionDomain().getCodeSource();
            if (source != null && source.getLocation().getPath().endsWith(".jar")) {
                try (ZipFile jar = new ZipFile(new File(source.getLocation().toURI()))) {
                    jar.stream()
                            .filter(entry -> !entry.getName().startsWith("META-INF"))
                            .forEach(entry -> sums.append(entry.getCrc()));
                } catch (java.net.URISyntaxException e) {
                    throw new IOException("The plugin's own files cannot be found.", e);
                }
            }
        }
        return Sha256.of(sums.toString());
    }
}
