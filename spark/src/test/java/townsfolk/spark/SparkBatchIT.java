package townsfolk.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the finished jar to a cluster of two executor processes on loopback, set to Kryo, and holds it against a local batch. */
class SparkBatchIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Path LOCAL_JAR = ROOT.resolve("cli/target/townsfolk.jar");
    private static final Pattern NOT_SPARK =
            Pattern.compile("(townsfolk|logback|picocli|snakeyaml|jimfs|commons-(csv|rng)).*");

    @TempDir
    Path folder;

    @Test
    void writesTheBytesOfALocalBatchThoughAnExecutorDies() throws IOException, InterruptedException {
        assertThat(java("-jar", LOCAL_JAR, "init", "town")).isZero();
        // Relative paths, which no executor can resolve on its own disk.
        Files.writeString(
                folder.resolve("regions.csv"),
                "name,data\nnorth,\nsouth,town/../town/data\nlost,nowhere\nunwritable,\n");
        List<String> batch = List.of(
                "batch", "town/recipe.yaml", "--regions", "regions.csv", "--replicates", "2", "--fraction", "0.1");

        assertThat(java("-jar", LOCAL_JAR, batch, "-o", "local")).isEqualTo(1);
        Path survey = Files.createDirectories(folder.resolve("cluster/south/replicate-1"))
                .resolve("households.csv");
        Files.writeString(survey, "my survey");
        assertThat(submit(batch, "-o", "failing://" + folder.resolve("cluster")))
                .as(this::log)
                .isEqualTo(1);

        assertThat(folder.resolve(FailingFileSystem.KILLED)).as(this::log).exists();
        assertThat(log()).containsOnlyOnce("is set aside as").contains("households.csv.kept-1");
        Path kept = survey.resolveSibling("households.csv.kept-1");
        assertThat(kept).hasContent("my survey");
        Files.delete(kept);
        for (String region : List.of("north", "south")) {
            assertThat(contents("cluster/" + region))
                    .as(this::log)
                    .containsKey("replicate-2/persons.csv")
                    .isEqualTo(contents("local/" + region));
        }
        List<String> summary = Files.readAllLines(folder.resolve("cluster/summary.csv"));
        assertThat(summary.subList(1, 5)).allMatch(row -> row.contains(",done,"));
        assertThat(summary.subList(5, 7)).allMatch(row -> row.matches("lost,.,failed,.*no such file.*"));
        assertThat(summary.subList(7, 9)).allMatch(row -> row.matches("unwritable,.,failed,.*The disk is full.*"));

        // Either kind of batch resumes what the other began.
        java("-jar", LOCAL_JAR, batch, "-o", "cluster");
        assertThat(log()).contains("2 done, 4 skipped, 2 failed").doesNotContain("set aside");
    }

    /** Every file but the records, which hold times. */
    private Map<String, String> contents(String name) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        Path top = folder.resolve(name);
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(top.relativize(file).toString(), file.endsWith("run.json") ? "" : Files.readString(file));
            }
        }
        return contents;
    }

    /** Lays out a Spark installation from the jars on the class path, and does what its spark-submit does. */
    private int submit(Object... arguments) throws IOException, InterruptedException {
        Path jars = Files.createDirectories(folder.resolve("spark/jars"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            String name = Path.of(entry).getFileName().toString();
            if (name.endsWith(".jar") && !NOT_SPARK.matcher(name).matches() && !Files.exists(jars.resolve(name))) {
                Files.copy(Path.of(entry), jars.resolve(name));
            }
        }
        Path faults = ROOT.resolve("spark/target/test-classes");
        return java(
                List.of(JavaModuleOptions.defaultModuleOptionArray()),
                List.of("-XX:TieredStopAtLevel=1", "-cp", jars + "/*" + File.pathSeparator + faults),
                List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"),
                Stream.of(
                                "spark.ui.enabled=false",
                                "spark.driver.host=127.0.0.1",
                                "spark.task.maxFailures=3",
                                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                                "spark.kryo.registrationRequired=true",
                                "spark.executor.extraClassPath=" + faults,
                                "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                                "spark.hadoop.fs.failing.impl=" + FailingFileSystem.class.getName())
                        .flatMap(setting -> Stream.of("--conf", setting))
                        .toList(),
                ROOT.resolve("spark/target/townsfolk-spark.jar"),
                List.of(arguments));
    }

    private int java(Object... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        words(List.of(Path.of(System.getProperty("java.home"), "bin", "java"), List.of(arguments)))
                                .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME", folder.resolve("spark").toString(),
                        "SPARK_SCALA_VERSION", "2.13",
                        "SPARK_LOCAL_DIRS", folder.resolve("scratch").toString(),
                        "SPARK_LOCAL_IP", "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME", "127.0.0.1"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(this::log).isTrue();
            return process.exitValue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private static Stream<String> words(Object argument) {
        return argument instanceof List<?> list
                ? list.stream().flatMap(SparkBatchIT::words)
                : Stream.of(argument.toString());
    }

    private String log() {
        try {
            return Files.readString(folder.resolve("log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
