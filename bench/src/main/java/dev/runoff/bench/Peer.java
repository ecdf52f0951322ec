package dev.runoff.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Another reserving package, which must already be set up. Its script prints the package's name,
 * then the median seconds of the task, then a line of "id reserve standardError" for each triangle.
 */
enum Peer {
    R("BENCH_RSCRIPT", "Rscript", "peer.R"),
    PYTHON("BENCH_PYTHON", "python3", "peer.py");

    static final int LIMIT_SECONDS = 45;

    private final String variable;
    private final String interpreter;
    private final String script;

    Peer(String variable, String interpreter, String script) {
        this.variable = variable;
        this.interpreter = System.getenv().getOrDefault(variable, interpreter);
        this.script = script;
    }

    /** What a peer made of a task. One that did not finish has no totals, and its note says why. */
    record Result(String note, double seconds, Map<Integer, ReserveAndError> totals) {
        static Result none(String note) {
            return new Result(note, Double.POSITIVE_INFINITY, Map.of());
        }

        boolean finished() {
            return !totals.isEmpty();
        }
    }

    Result run(String task, List<double[][]> triangles) throws IOException, InterruptedException {
        Path cells = Files.writeString(Server.WORK.resolve("cells.csv"), records(triangles));
        Path output = Server.WORK.resolve("peer.out");
        Path errors = Server.WORK.resolve("peer.err");
        Process process;
        try {
            process = new ProcessBuilder(interpreter, "bench/peers/" + script, task, cells.toString())
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start();
        } catch (IOException missing) {
            return Result.none(interpreter + " is missing; set " + variable);
        }
        if (!process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            return Result.none("stopped at " + LIMIT_SECONDS + " s");
        }
        if (process.exitValue() != 0) {
            return Result.none(Files.readAllLines(errors).stream()
                    .filter(line -> !line.equals("Execution halted"))
                    .reduce((earlier, later) -> later)
                    .orElse("ended with status " + process.exitValue()));
        }
        List<String> lines = Files.readAllLines(output);
        Map<Integer, ReserveAndError> totals = new HashMap<>();
        for (String line : lines.subList(2, lines.size())) {
            String[] words = line.split(" ", -1);
            totals.put(
                    Integer.parseInt(words[0]),
                    new ReserveAndError(Double.parseDouble(words[1]), Double.parseDouble(words[2])));
        }
        return new Result(lines.get(0), Double.parseDouble(lines.get(1)), totals);
    }

    private static String records(List<double[][]> triangles) {
        StringBuilder csv = new StringBuilder("id,origin,dev,cumulative\n");
        for (int id = 0; id < triangles.size(); id++) {
            long[][] rows = SimulatedBook.whole(triangles.get(id));
            for (int origin = 0; origin < rows.length; origin++) {
                for (int age = 0; age < rows[origin].length; age++) {
                    csv.append("%s,%s,%s,%s\n".formatted(id, origin, age, rows[origin][age]));
                }
            }
        }
        return csv.toString();
    }
}
