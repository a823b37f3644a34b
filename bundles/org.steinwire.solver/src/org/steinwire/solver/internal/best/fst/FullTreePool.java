package org.steinwire.solver.internal.best.fst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Full trees in the order of their arrival, with only the shortest kept for each set of terminals. */
public final class FullTreePool {
    private final List<FullTree> trees = new ArrayList<>();
    private final Map<TerminalSet, Integer> indexes = new HashMap<>();

    private record TerminalSet(int[] terminals) {
        @Override
        public boolean equals(Object other) {
            return other instanceof TerminalSet set && Arrays.equals(terminals, set.terminals);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int terminal : terminals) {
                hash = (hash + terminal + 1) * 0x9E3779B1;
            }
            return hash;
        }
    }

    public void add(FullTree tree) {
        Integer index = indexes.putIfAbsent(new TerminalSet(tree.terminals()), trees.size());
        if (index == null) {
            trees.add(tree);
        } else if (tree.length() < trees.get(index).length()) {
            trees.set(index, tree);
        }
    }

    public int size() {
        return trees.size();
    }

    public FullTree get(int index) {
        return trees.get(index);
    }
}
