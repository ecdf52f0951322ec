package dev.runoff.bench;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the tables as Markdown, and fails if a peer's answer differs from ours. */
public final class Main {
    private static final List<String> PARTS = List.of("peers", "throughput", "sizes");

    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        List<String> parts = args.length == 0 ? PARTS : List.of(args);
        if (!PARTS.containsAll(parts)) {
            System.err.println("usage: bench/run [peers] [throughput] [sizes]");
            System.exit(2);
        }
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version());
        boolean agreed = !parts.contains("peers") || SideBySide.print();
        if (parts.contains("throughput")) {
            Throughput.print();
        }
        if (parts.contains("sizes")) {
            Sizes.print();
        }
        System.exit(agreed ? 0 : 1);
    }
}
