package org.steinwire.analysis.internal.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetListsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 30, 9000})
    void ordersAsAStableComparisonSortDoesWithNaNLast(int count) {
        Random random = new Random(count);
        double[] odd = {Double.NaN, 0.0, -0.0, 1, -1, 1e300};
        double[] values = IntStream.range(0, count)
                .mapToDouble(i -> random.nextInt(4) == 0 ? odd[random.nextInt(odd.length)] : random.nextGaussian())
                .toArray();
        int[] all = NetLists.all(count);
        int[] falling = sorted(all, i -> -values[i] + 0.0);

        assertArrayEquals(sorted(all, i -> values[i] + 0.0), NetLists.ascending(all, i -> values[i]));
        assertArrayEquals(falling, NetLists.descending(all, i -> values[i]));
        for (int top : new int[] {0, 1, 20, 3000, Integer.MAX_VALUE}) {
            int[] expected = Arrays.stream(falling)
                    .filter(i -> !Double.isNaN(values[i]))
                    .limit(top)
                    .toArray();
            assertArrayEquals(expected, NetLists.largest(all, top, i -> values[i]));
        }
    }

    private static int[] sorted(int[] indexes, ToDoubleFunction<Integer> key) {
        return Arrays.stream(indexes)
                .boxed()
                .sorted(Comparator.comparingDouble(key))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
