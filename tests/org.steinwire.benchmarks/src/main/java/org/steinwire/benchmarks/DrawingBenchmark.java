package org.steinwire.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.Estimator;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Design;
import org.steinwire.layout.Progress;
import org.steinwire.render.internal.index.LayoutIndex;
import org.steinwire.render.internal.paint.Align;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Palette;
import org.steinwire.render.internal.paint.Pen;
import org.steinwire.render.internal.paint.Raster;
import org.steinwire.render.internal.paint.TextStyle;
import org.steinwire.render.internal.paint.Viewport;
import org.steinwire.render.internal.scene.DrawingOptions;
import org.steinwire.render.internal.scene.Highlight;
import org.steinwire.render.internal.scene.LayoutDrawing;
import org.steinwire.render.internal.scene.Scene;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;

/**
 * The time to make and paint one frame of 1,200 by 800 pixels, up to the toolkit's door. Give two designs, as in
 * {@code -p file=small.def,large.def}, to see how little it depends on their size.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class DrawingBenchmark {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 800;
    private static final int STEPS = 24;
    /** The dive ends where the picture has room for about this many nets. */
    private static final int NETS_IN_CLOSE_UP = 4;

    private final LayoutDrawing drawing = new LayoutDrawing();
    private Scene scene;
    private Viewport whole;

    @Setup
    public void index(DesignFile input) {
        Estimate estimate = Estimator.of(Solver.FAST, Metric.RECTILINEAR).estimate(input.design);
        LayoutIndex index = new LayoutIndex(estimate, Workers.all(), Progress.NONE);
        index.prepareCloseUps();
        scene = new Scene(index, Highlight.of(index, new int[0]), DrawingOptions.DEFAULT, Palette.LIGHT);
        whole = LayoutDrawing.fit(input.design, WIDTH, HEIGHT);
    }

    /** Pans the whole design, where the most is in sight. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void panOverview(Blackhole sink) {
        for (int step = 0; step < STEPS; step++) {
            paint(whole.panned(step, step), sink);
        }
    }

    /** Zooms in equal steps from the whole design down to the cells around one pin, through every level of detail. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void zoomIn(Blackhole sink) {
        Design design = scene.index().estimate().design();
        int pin = design.pinCount() / 2;
        double deepest = Math.sqrt((double) design.netCount() / NETS_IN_CLOSE_UP);
        for (int step = 0; step < STEPS; step++) {
            double zoom = Math.pow(deepest, step / (STEPS - 1.0));
            paint(whole.zoomedAt(whole.screenX(design.pinX(pin)), whole.screenY(design.pinY(pin)), zoom), sink);
        }
    }

    private void paint(Viewport view, Blackhole sink) {
        drawing.frame(scene, view, 1).paint(new Sink(sink), view);
    }

    private record Sink(Blackhole sink) implements Painter {
        @Override
        public void fillRect(double x, double y, double width, double height, int color) {
            sink.consume(x + y + width + height);
        }

        @Override
        public void fillCircle(double centerX, double centerY, double radius, int color) {
            sink.consume(centerX + centerY);
        }

        @Override
        public void fillPolygon(double[] corners, int color) {
            sink.consume(corners);
        }

        @Override
        public void lines(double[] segments, Pen pen) {
            sink.consume(segments);
        }

        @Override
        public void text(String text, double x, double y, Align align, TextStyle style, int color) {
            sink.consume(text);
        }

        @Override
        public double textWidth(String text, TextStyle style) {
            return text.length() * style.size() / 2.0;
        }

        @Override
        public void raster(Raster raster, double x, double y, double width, double height) {
            sink.consume(raster);
        }
    }
}
