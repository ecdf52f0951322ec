package dev.runoff.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the tables as Markdown, and fails if a peer's answer differs from ours. */
public final class Main {
    private static final List<String> PARTS = List.of("peers", "throughput", "sizes", "reviews", "imports");

    private static final String CAS = "--cas=";

    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Optional<Path> cas = Arrays.stream(args)
                .filter(argument -> argument.startsWith(CAS))
                .map(argument -> Path.of(argument.substring(CAS.length())))
                .findFirst();
        List<String> named = Arrays.stream(args)
                .filter(argument -> !argument.startsWith(CAS))
                .toList();
        List<String> parts = named.isEmpty() ? PARTS : named;
        if (!PARTS.containsAll(parts)) {
            System.err.println("usage: bench/run [peers] [throughput] [sizes] [reviews] [imports] [--cas=FILE]");
            System.exit(2);
        }
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version());
        boolean agreed = !parts.contains("peers") || SideBySide.print(cas);
        if (parts.contains("throughput")) {
            Throughput.print();
        }
        if (parts.contains("sizes")) {
            Sizes.print();
        }
        if (parts.contains("reviews")) {
            Reviews.print();
        }
        if (parts.contains("imports")) {
            agreed &= Imports.print();
        }
        System.exit(agreed ? 0 : 1);
    }
}
