package dev.runoff.analysis.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Groups numbered things that are linked, directly or through others. */
final class LinkedGroups {
    private final int[] parents;

    private LinkedGroups(int size) {
        this.parents = IntStream.range(0, size).toArray();
    }

    /** Links things that have a key in common. */
    static <K> List<List<Integer>> bySharedKeys(int size, IntFunction<List<K>> keysOf) {
        LinkedGroups partition = new LinkedGroups(size);
        Map<K, Integer> firstHolders = new HashMap<>();
        for (int thing = 0; thing < size; thing++) {
            for (K key : keysOf.apply(thing)) {
                Integer holder = firstHolders.putIfAbsent(key, thing);
                if (holder != null) {
                    partition.parents[partition.root(thing)] = partition.root(holder);
                }
            }
        }
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int thing = 0; thing < size; thing++) {
            groups.computeIfAbsent(partition.root(thing), root -> new ArrayList<>())
                    .add(thing);
        }
        return List.copyOf(groups.values());
    }

    private int root(int thing) {
        int root = thing;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
