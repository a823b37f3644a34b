package org.steinwire.ui.internal.layout;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.congestion.Congestion;
import org.steinwire.analysis.internal.congestion.Direction;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Box;
import org.steinwire.render.internal.chart.Chart;
import org.steinwire.render.internal.scene.HeatMap;
import org.steinwire.render.internal.scene.MapOverlay;
import org.steinwire.ui.internal.Background;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.Loaded;
import org.steinwire.ui.internal.model.Toggle;
import org.steinwire.ui.internal.part.Texts;

/** The congestion map of the design on show. It is worked out in the background when it is first wanted. */
final class Heat {
    private final Background mapping = Background.visible("Mapping congestion");
    private final Background listing = Background.quiet("Listing the nets of a bin");
    private final DesignModel model;
    private final Runnable onChange;
    private Optional<Estimate> mapped = Optional.empty();
    private Optional<Congestion> congestion = Optional.empty();
    private final Map<Direction, MapOverlay> layers = new EnumMap<>(Direction.class);
    private Optional<Picked> picked = Optional.empty();

    private record Picked(Box bin, Chart.Part nets) {}

    Heat(DesignModel model, Runnable onChange) {
        this.model = model;
        this.onChange = onChange;
        mapping.onCancel(() -> {
            mapped = Optional.empty();
            model.switches().set(Toggle.HEAT, false);
        });
    }

    /** Catches up with the estimate and the toggle. */
    void update() {
        Optional<Estimate> estimate = model.loaded().map(Loaded::estimate);
        if (!mapped.equals(estimate)) {
            cancel();
            congestion = Optional.empty();
            layers.clear();
            mapped = estimate.filter(current -> model.switches().isOn(Toggle.HEAT));
            mapped.ifPresent(
                    current -> mapping.replace(progress -> Congestion.of(current, Workers.all(), progress), map -> {
                        congestion = Optional.of(map);
                        onChange.run();
                    }));
        }
    }

    void cancel() {
        mapping.cancel();
        listing.cancel();
    }

    /** The map to draw, if it is wanted and ready. */
    Optional<MapOverlay> map() {
        return shown().map(
                        map -> layers.computeIfAbsent(model.switches().heatDirection(), way -> new HeatMap(map, way)));
    }

    /** The bin whose nets the table lists. */
    Optional<Box> pickedBin() {
        return picked.filter(bin -> model.group().equals(Optional.of(bin.nets())))
                .map(Picked::bin);
    }

    /** The demand at a point of the design, in words. */
    Optional<String> describe(double x, double y) {
        return shownAt(x, y).map(map -> {
            int bin = map.grid().binAt(x, y);
            return "horizontal " + Figures.length(map.density(bin, Direction.HORIZONTAL)) + Texts.DOT + "vertical "
                    + Figures.length(map.density(bin, Direction.VERTICAL)) + " " + map.densityUnit();
        });
    }

    /** Lists the nets of the bin at a point of the design. Returns whether the map is shown there. */
    boolean pick(double x, double y) {
        Direction direction = model.switches().heatDirection();
        shownAt(x, y).ifPresent(map -> {
            int bin = map.grid().binAt(x, y);
            listing.replace(progress -> map.netsIn(bin, direction, progress::isCancelled), nets -> {
                String place = Figures.length(x) + ", " + Figures.length(y);
                Chart.Part part = new Chart.Part(Figures.count(nets.length, "net") + " in the bin at " + place, nets);
                picked = Optional.of(new Picked(map.grid().boxOf(bin), part));
                model.setGroup(Optional.of(part));
            });
        });
        return shownAt(x, y).isPresent();
    }

    private Optional<Congestion> shown() {
        return congestion.filter(map -> model.switches().isOn(Toggle.HEAT));
    }

    private Optional<Congestion> shownAt(double x, double y) {
        return shown().filter(map -> {
            Box box = map.grid().box();
            return x >= box.minX() && x <= box.maxX() && y >= box.minY() && y <= box.maxY();
        });
    }
}
