package io.github.demography.internal.maven;

import io.github.demography.internal.project.Outcome;
import io.github.demography.internal.report.ReportRun;
import io.github.demography.internal.report.RunSettings;
import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.codehaus.plexus.build.BuildContext;

/** Analyses every model and writes the report. Models that have not changed are skipped. */
@Mojo(name = "report", defaultPhase = LifecyclePhase.VERIFY, requiresProject = false, threadSafe = true)
public final class ReportMojo extends AnalysisMojo {
    @Inject
    public ReportMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    List<Outcome> analyse(ReportRun run) throws IOException {
        return run.report();
    }

    @Override
    String closing(RunSettings settings) {
        return "Report: " + settings.output().resolve("index.html");
    }
}
