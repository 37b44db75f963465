package org.condense.examples.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.condense.bandwidth.internal.Text;
import org.condense.examples.studies.ConditionalDesign;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times Condense beside R's KernSmooth and Python's statsmodels, on the same data in the same run, and prints the
 * ratios with each answer's error. A peer's bandwidths are put into our estimator to find their error.
 */
public final class Peers {
    private static final int FEW = 4000;
    private static final int MANY = 1_000_000;
    private static final String PYTHON = Objects.requireNonNullElse(System.getenv("PYTHON"), "/usr/bin/python3");
    private static final String STATSMODELS = "examples/peers/statsmodels_cv_ml.py";

    private final Processes processes;
    private final Workload many = new Workload(MANY);

    private Peers(Path folder) {
        processes = new Processes(folder);
    }

    public static void main(String[] args) throws InterruptedException, RunnerException {
        try {
            Peers peers = new Peers(Files.createDirectories(Path.of("examples", "target", "peers")));
            System.out.println("| work | ours (s) | against | its time (s) | times as fast | target | our error"
                + " | its error |\n|---|---|---|---|---|---|---|---|");
            peers.againstStatsmodels();
            String file = peers.processes.write("many.csv", peers.many);
            peers.againstKernSmooth(file);
            peers.againstItself(file);
        } catch (IOException e) {
            System.err.println(e.getMessage() + "\nThe peers are Debian's r-cran-kernsmooth and python3-statsmodels;"
                + " set PYTHON to use another interpreter.");
            System.exit(1);
        }
    }

    private void againstStatsmodels() throws IOException, InterruptedException, RunnerException {
        String geyser = "examples/data/geyser.csv";
        row("geyser with the defaults, whole process", processes.median(9, "./condense", "conditional", geyser)
            .seconds(),
            "statsmodels", processes.median(5, PYTHON, STATSMODELS, geyser).seconds(), 2);
        Workload few = new Workload(FEW);
        String file = processes.write("few.csv", few);
        Processes.Timing peer = processes.median(1, PYTHON, STATSMODELS, file);
        double[] result = peer.results().get("cv_ml");
        double[] errors = {ConditionalDesign.FORK.error(few.lcv()), few.conditionalError(result[1], result[2])};
        row("lcv, 4,000 rows, whole process", processes.median(5, "./condense", "conditional", file, "--selector",
            "lcv")
            .seconds(), "statsmodels", peer.seconds(), 40, errors);
        row("lcv, 4,000 rows, warm", warm("lcv", FEW), "statsmodels", result[0], 200, errors);
    }

    private void againstKernSmooth(String file) throws IOException, InterruptedException, RunnerException {
        Map<String, double[]> r = processes.median(1, "Rscript", "examples/peers/kernsmooth.R", file,
            Double.toString(Workload.BANDWIDTH)).results();
        double dpill = r.get("dpill")[0];
        double read = r.get("read.csv")[0];
        row("regression dpi, warm", warm("regressionDpi", MANY), "dpill", dpill, 10,
            Workload.curveError(many.curve(many.regressionDpi().selection().bandwidth())),
            Workload.curveError(many.curve(r.get("dpill")[1])));
        row("density dpi, warm", warm("densityDpi", MANY), "dpik", r.get("dpik")[0], 3,
            many.densityError(many.densityDpi().bandwidth()), many.densityError(r.get("dpik")[1]));
        row("local linear fit on 401 points, warm", warm("localLinear", MANY), "locpoly", r.get("locpoly")[0], 2,
            Workload.curveError(many.localLinear()),
            Workload.curveError(Arrays.copyOfRange(r.get("locpoly"), 1, 1 + Workload.POINTS)));
        row("combination, warm", warm("combination", MANY), "dpill", dpill, 4,
            ConditionalDesign.FORK.error(many.combination()));
        row("blend, warm", warm("blend", MANY), "dpill", dpill, 2, ConditionalDesign.FORK.error(many.blend()));
        row("condense conditional", processes.median(3, "./condense", "conditional", file).seconds(), "read.csv", read,
            1);
        row("condense regression", processes.median(3, "./condense", "regression", file).seconds(), "read.csv + dpill",
            read + dpill, 3);
    }

    private void againstItself(String file) throws IOException, InterruptedException {
        double once = processes.median(3, "env", "JAVA_OPTS=-Xmx1g", "./condense", "conditional", file).seconds();
        String asked = processes.write("asked.csv", new Workload(MANY / 10));
        row("--predict, 100,000 rows", processes.median(3, "./condense", "conditional", file, "--predict", asked,
            "--quantiles", "0.1,0.5,0.9").seconds(), "3 × the fit alone", 3 * once, 1);
        Workload most = new Workload(10 * MANY);
        String huge = processes.write("most.csv", most);
        row("10,000,000 rows in a 1 GB heap", processes.median(1, "env", "JAVA_OPTS=-Xmx1g", "./condense",
            "conditional",
            huge).seconds(), "12 × 1,000,000 rows", 12 * once, 1, ConditionalDesign.FORK.error(most.blend()));
        Files.delete(Path.of(huge));
    }

    private static double warm(String benchmark, int rows) throws RunnerException {
        return new Runner(new OptionsBuilder().include("Fits\\." + benchmark + "$").param("rows", "" + rows)
            .verbosity(VerboseMode.SILENT).build()).runSingle().getPrimaryResult().getScore() / 1000;
    }

    private static void row(String work, double ours, String peer, double theirs, int target, double... errors) {
        System.out.println(String.join(" | ", "| " + work, Text.number(ours, 2), peer, Text.number(theirs, 2),
            Text.number(theirs / ours, 3), target + (theirs / ours >= target ? "" : ", missed"),
            errors.length > 0 ? Text.number(errors[0], 2) : "", errors.length > 1 ? Text.number(errors[1], 2) : "")
            + " |");
    }
}
