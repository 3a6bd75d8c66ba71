package io.github.demography.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.demography.internal.value.Vector;
import io.github.demography.it.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Whole processes, from start to exit. Those that are compared take turns, and the median of five is given. */
record Processes(Path folder) {
    private static final String QUICK_JIT = "-XX:TieredStopAtLevel=1";

    /** Each run gets an output folder of its own, so that it finds nothing to reuse. */
    private static final AtomicInteger RUNS = new AtomicInteger();

    private interface Job {
        void run() throws Exception;
    }

    private Workspace project(String name, String heap, String... files) throws IOException {
        Workspace workspace = Workspace.at(folder.resolve(name)).with("MAVEN_OPTS", "-Xmx" + heap);
        // A .mvn of its own keeps Maven from taking the JVM options of the checkout around it.
        workspace.put(".mvn/jvm.config", "");
        workspace.put(".git", "");
        for (int k = 0; k < files.length; k += 2) {
            workspace.put("models/" + files[k], files[k + 1]);
        }
        return workspace;
    }

    private static Job report(Workspace workspace, String... options) {

        return () -> workspace
                .maven(Stream.concat(
                                Stream.of(
                                        "-q",
                                        "-o",
                                        Workspace.PLUGIN + "report",
                                        "-Ddemography.output=target/" + RUNS.incrementAndGet()),
                                Stream.of(options))
                        .toArray(String[]::new))
                .succeeded();
    }

    private static Vector time(int rounds, Job... jobs) throws Exception {
        double[][] seconds = new double[jobs.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int k = 0; k < jobs.length; k++) {
                long start = System.nanoTime();
                jobs[k].run();
                seconds[k][round] = (System.nanoTime() - start) / 1e9;
            }
        }
        return Vector.of(jobs.length, k -> Vector.of(seconds[k]).quantiles(0.5).get(0));
    }

    private static void print(String job, double seconds) {
        System.out.printf(Locale.ROOT, "%-44s %6.2f s%n", job, seconds);
    }

    private static void againstR(String name, Workspace workspace, String... script) throws Exception {
        Vector seconds = time(
                5,
                report(workspace),
                report(workspace.with("MAVEN_OPTS", workspace.environment().get("MAVEN_OPTS") + " " + QUICK_JIT)),
                () -> workspace
                        .run(Stream.concat(Stream.of("Rscript"), Stream.of(script))
                                .toList())
                        .succeeded());
        System.out.printf(
                Locale.ROOT,
                "%-44s %6.2f s; with %s %.2f s; R %.2f s; ratios %.2f and %.2f%n",
                name,
                seconds.get(0),
                QUICK_JIT,
                seconds.get(1),
                seconds.get(2),
                seconds.get(0) / seconds.get(2),
                seconds.get(1) / seconds.get(2));
    }

    void run(Path reference) throws Exception {
        Workspace hundred = project("hundred", "512m");
        for (int k = 0; k < 100; k++) {
            hundred.put("models/m" + k + ".csv", SimulatedData.lifeTable(50, k));
        }
        print("100 models with full pages", time(1, report(hundred)).get(0));
        Vector rerun = time(
                5,
                report(hundred, "-Ddemography.skip"),
                () -> hundred.maven("-q", "-o", Workspace.PLUGIN + "report", "-Ddemography.output=target/1")
                        .succeeded());
        print("Maven doing nothing", rerun.get(0));
        print("100 unchanged models", rerun.get(1));
        print(
                "A dense matrix of 1,000 classes",
                time(1, report(project("dense", "512m", "m.csv", SimulatedData.denseMatrix(1000))))
                        .get(0));
        print(
                "One million individuals",
                time(
                                3,
                                report(project(
                                        "million",
                                        "512m",
                                        "t.csv",
                                        SimulatedData.individuals(1_000_000),
                                        "m.yaml",
                                        "individuals: {file: t.csv}")))
                        .get(0));
        if (reference != null) {
            withRealData(reference);
        }
    }

    private void withRealData(Path reference) throws Exception {
        String dolphins = Files.readString(reference.resolve("data/dolphin-life-table.csv"));
        String compadre;
        try (InputStream stream =
                new java.util.zip.GZIPInputStream(Files.newInputStream(reference.resolve("data/compadre.csv.gz")))) {
            compadre = new String(stream.readAllBytes(), UTF_8);
        }
        Workspace one = project("one", "256m", "t.csv", dolphins);
        one.copy(reference.resolve("baseline/report.Rmd"), "report.Rmd");
        againstR(
                "One 50-age report",
                one,
                "-e",
                "rmarkdown::render('report.Rmd', params = list(table = 'models/t.csv'))");
        againstR(
                "COMPADRE",
                project("compadre", "512m", "t.csv", compadre),
                reference.resolve("baseline/collection.R").toString(),
                "models/t.csv",
                "out.csv");
        againstR(
                "100,000 bootstrap replicates",
                project(
                        "bootstrap",
                        "512m",
                        "t.csv",
                        dolphins,
                        "m.yaml",
                        "lifeTable: {file: t.csv}\nuncertainty: {replicates: 100000}"),
                reference.resolve("baseline/bootstrap.R").toString(),
                "models/t.csv",
                "100000");
        print(
                "Ten times COMPADRE",
                time(
                                1,
                                report(project(
                                        "tenfold",
                                        "512m",
                                        "t.csv",
                                        compadre
                                                + compadre.substring(compadre.indexOf('\n') + 1)
                                                        .repeat(9))))
                        .get(0));
    }
}
