package io.github.demography.internal.maven;

import io.github.demography.internal.project.Outcome;
import io.github.demography.internal.project.RunFiles;
import io.github.demography.internal.report.ReportRun;
import io.github.demography.internal.report.RunSettings;
import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.codehaus.plexus.build.BuildContext;

/** Reads and validates every model and tests its expectations, without drawing. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.TEST, requiresProject = false, threadSafe = true)
public final class CheckMojo extends AnalysisMojo {
    @Inject
    public CheckMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    List<Outcome> analyse(ReportRun run) throws IOException {
        return run.check();
    }

    @Override
    String closing(RunSettings settings) {
        return "Diagnostics: " + settings.output().resolve(RunFiles.DIAGNOSTICS);
    }
}
