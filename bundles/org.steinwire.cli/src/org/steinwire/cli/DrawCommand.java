package org.steinwire.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.congestion.Congestion;
import org.steinwire.analysis.internal.congestion.Direction;
import org.steinwire.analysis.internal.run.Analysis;
import org.steinwire.analysis.internal.work.Stage;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Progress;
import org.steinwire.render.internal.export.LayoutPicture;
import org.steinwire.render.internal.export.PictureFormat;
import org.steinwire.render.internal.index.LayoutIndex;
import org.steinwire.render.internal.scene.HeatMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
        name = "draw",
        description = "Draws the design and its trees as SVG or PNG. With --net, it zooms to those nets.")
final class DrawCommand extends DesignCommand {
    @Parameters(paramLabel = "FILE", description = "A placed design.")
    private Path file;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            required = true,
            description = "The picture, ending in .svg or .png.")
    private Path output;

    @Option(names = "--congestion", description = "Draw the heat map of wire demand.")
    private boolean congestion;

    @Option(
            names = "--direction",
            paramLabel = "D",
            converter = Converters.ToDirection.class,
            description = "The wires of the heat map: both (the default), horizontal or vertical.")
    private Optional<Direction> direction = Optional.empty();

    @Override
    Optional<Path> output() {
        return Optional.of(output);
    }

    @Override
    Outcome work(Progress progress) throws LayoutException {
        PictureFormat format = PictureFormat.of(output)
                .orElseThrow(() -> new ParameterException(commandLine(), "--output must end in .svg or .png"));
        Analysis analysis = analyze(file, new Stage(progress, 0, ANALYSIS_SHARE));
        LayoutPicture picture = picture(analysis, new Stage(progress, ANALYSIS_SHARE, 1));
        return new Outcome(analysis, out -> picture.write(format, out));
    }

    private LayoutPicture picture(Analysis analysis, Progress progress) {
        Estimate estimate = analysis.estimate();
        LayoutIndex index = new LayoutIndex(estimate, workers(), new Stage(progress, 0, 0.5));
        LayoutPicture picture =
                LayoutPicture.of(index, analysis.settings().nets().isEmpty() ? new int[0] : estimate.nets());
        if (congestion || direction.isPresent()) {
            Congestion demand = Congestion.of(estimate, workers(), new Stage(progress, 0.5, 1));
            return picture.withHeat(new HeatMap(demand, direction.orElse(Direction.BOTH)));
        }
        return picture;
    }
}
