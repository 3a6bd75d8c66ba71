package io.github.demography.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.demography.internal.json.JsonTree;
import io.github.demography.internal.yaml.Node;
import io.github.demography.internal.yaml.YamlParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a folder with a table to a report, a diff and a verified archive. */
class NewProjectIT {
    private static final String TABLE = "age;px;mx\n0;0,5;0\n1;0;4\n";

    @TempDir
    Path folder;

    private Workspace started(String... options) throws Exception {
        Workspace project = Workspace.at(folder.resolve("my study"));
        project.put("data/voles.csv", TABLE);
        project.maven(Stream.concat(Stream.of(Workspace.PLUGIN + "init"), Stream.of(options))
                        .toArray(String[]::new))
                .succeeded();
        return project;
    }

    @Test
    void anEmptyFolderGetsAWorkingExampleAndNothingIsOverwritten() throws Exception {
        Workspace project = Workspace.at(folder);
        project.put(".gitignore", "mine");
        project.maven(Workspace.PLUGIN + "init").succeeded();
        assertEquals("mine", project.read(".gitignore"));
        assertEquals("-XX:TieredStopAtLevel=1\n", project.read(".mvn/jvm.config"));
        String model = "src/main/demography/example.yaml";
        project.put(
                model,
                project.read(model)
                        .replaceAll("(?m)^( *)# (?=(census|columns|projection|scenarios|expect):|  )", "$1"));
        assertTrue(project.maven("demography:report", "-Ddemography.failOnWarning")
                .succeeded()
                .contains("Report: " + project.root().toRealPath().resolve("target/demography/index.html")));
        assertTrue(project.read("target/demography/example/index.html").contains("Harder times"));
        project.put("src/main/demography/example.csv", "age,survivors,mx\n0,9,0\n1,x,1\n");
        Pattern matcher = Pattern.compile(((JsonTree.Leaf)
                        JsonTree.read(Files.newInputStream(project.root().resolve(".vscode/tasks.json")))
                                .get("tasks")
                                .entries()
                                .get(0)
                                .get("problemMatcher")
                                .get("pattern")
                                .get("regexp"))
                .value()
                .toString());
        assertEquals(
                List.of("src/main/demography/example.csv 3"),
                project.maven("demography:check")
                        .failed()
                        .lines()
                        .map(matcher::matcher)
                        .filter(Matcher::matches)
                        .map(found -> found.group(1) + " " + found.group(2))
                        .toList());
    }

    @Test
    void diffsAgainstCommitsAndArchives() throws Exception {
        Workspace project = started();
        String first = project.commit();
        project.maven(
                        "demography:archive",
                        "-Ddemography.archive=../first.zip",
                        "demography:diff",
                        "-Ddemography.baseline=HEAD~1")
                .succeeded();
        assertTrue(project.read("target/demography/diff.json").contains("\"status\": \"added\""));
        assertTrue(project.read("target/demography/voles/index.html")
                .contains(first + ", and they have not changed since"));
        project.put("data/voles.csv", TABLE.replace("0,5", "0,4"));
        for (String baseline : List.of("HEAD", "../first.zip")) {
            project.maven("demography:report", "demography:diff", "-Ddemography.baseline=" + baseline)
                    .succeeded();
            assertTrue(project.read("target/demography/diff.md")
                    .contains("λ fell from 2.000 to 1.600; all of that is survival at age 0."));
        }
        assertTrue(
                project.read("target/demography/voles/index.html").contains(first + ", and they have changed since"));
        assertEquals(
                " M data/voles.csv\n", project.shell("git status --porcelain").succeeded());
        project.commit();
        project.shell("git clone -q --depth 1 \"file://$PWD\" ../shallow").succeeded();
        assertTrue(Workspace.at(folder.resolve("shallow"))
                .maven("demography:diff", "-Ddemography.baseline=HEAD~1")
                .failed()
                .contains("git fetch --unshallow"));
    }

    @Test
    void deployPublishesAnArchiveThatVerifiesByItself() throws Exception {
        started()
                .maven(
                        "deploy",
                        "-Dmaven.install.skip",
                        "-DaltDeploymentRepository=local::default::"
                                + folder.resolve("repository").toUri())
                .succeeded();
        Path zip = folder.resolve("repository/analysis/my-study/1/my-study-1-demography.zip");
        assertTrue(Workspace.at(folder.resolve("elsewhere"))
                .maven(Workspace.PLUGIN + "verify", "-Ddemography.archive=" + zip)
                .succeeded()
                .contains("The archive reproduces"));
    }

    @Test
    @Tag("ci")
    void theWorkflowsRunAsWritten() throws Exception {
        Workspace plugin = Workspace.at(folder.resolve("plugin"));
        for (String path :
                List.of("pom.xml", ".mvn", "src", "report-templates", "plugin", "examples/pom.xml", "it/pom.xml")) {
            plugin.copy(Workspace.CHECKOUT.resolve(path), path);
        }
        plugin.commit();
        Workspace project = started("-Ddemography.ci=github,gitlab");
        String before = project.commit();
        project.put("data/voles.csv", TABLE.replace(";4", ";6"));
        project.commit();
        Workspace runner = project.with(
                        "DEMOGRAPHY_GIT_URL", plugin.root().toUri().toString())
                .with("BASELINE", before)
                .with("CI_COMMIT_BEFORE_SHA", before)
                .with("GITHUB_STEP_SUMMARY", folder.resolve("summary.md").toString());
        for (Node step : YamlParser.parse("github", project.read(".github/workflows/demography.yml"))
                .get("jobs")
                .get("report")
                .get("steps")
                .items()) {
            runner.shell(step.get("run").text("true")).succeeded();
        }
        assertTrue(Files.readString(folder.resolve("summary.md")).contains("rose from 2.000 to 3.000"));
        Node gitlab = YamlParser.parse("gitlab", project.read(".gitlab-ci.yml"));
        runner.shell("rm -r target\n"
                        + String.join("\n", gitlab.get("report").get("script").texts()) + "\n"
                        + String.join("\n", gitlab.get("pages").get("script").texts()))
                .succeeded();
        for (String path : List.of(
                "public/index.html",
                "public/diff.html",
                "public/demography-archive.zip",
                gitlab.get("report")
                        .get("artifacts")
                        .get("reports")
                        .get("junit")
                        .text())) {
            assertTrue(Files.exists(project.root().resolve(path)), path);
        }
    }
}
