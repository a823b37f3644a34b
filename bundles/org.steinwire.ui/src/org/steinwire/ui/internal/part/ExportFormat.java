package org.steinwire.ui.internal.part;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.analysis.internal.congestion.Congestion;
import org.steinwire.analysis.internal.export.CsvExport;
import org.steinwire.analysis.internal.export.JsonExport;
import org.steinwire.analysis.internal.run.Analysis;
import org.steinwire.analysis.internal.text.AtomicFile;
import org.steinwire.analysis.internal.text.Keys;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Progress;
import org.steinwire.render.internal.export.HtmlReport;
import org.steinwire.render.internal.export.LayoutPicture;
import org.steinwire.render.internal.export.PictureFormat;

/** The files that the workbench exports, which are those that the command writes. A file's ending chooses one. */
public enum ExportFormat {
    HTML("HTML report"),
    SVG("SVG picture"),
    PNG("PNG picture"),
    CSV("CSV table"),
    JSON("JSON data");

    private final String label;

    ExportFormat(String label) {
        this.label = label;
    }

    /**
     * What an export is of.
     *
     * @param nets the rows of a table
     * @param picture what a picture shows
     */
    public record Subject(Analysis analysis, int[] nets, LayoutPicture picture) {}

    /** Asks for a file in one of these formats, and writes it in the background. */
    public static void export(ExecutionEvent event, List<ExportFormat> offered, Subject subject)
            throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        List<FileChoice.Type> types = offered.stream()
                .map(format -> new FileChoice.Type(format.label, "*" + format.ending()))
                .toList();
        FileChoice.toSave(event, "Export", subject.analysis().design().file(), types)
                .ifPresent(file -> FileJob.start(
                        window,
                        "Export",
                        progress -> {
                            ExportFormat format = of(file, offered);
                            AtomicFile.write(
                                    file, subject.analysis().inputs(), out -> format.write(subject, progress, out));
                            return file;
                        },
                        saved -> FileJob.announce(window, saved)));
    }

    private static ExportFormat of(Path file, List<ExportFormat> offered) throws IOException {
        String endings = offered.stream().map(ExportFormat::ending).collect(Collectors.joining(", "));
        return offered.stream()
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.ending()))
                .findFirst()
                .orElseThrow(() -> new IOException(file + ": the name must end in one of " + endings));
    }

    private String ending() {
        return "." + Keys.of(this);
    }

    private void write(Subject subject, Progress progress, OutputStream out) throws IOException {
        Analysis analysis = subject.analysis();
        switch (this) {
            case HTML ->
                HtmlReport.write(
                        analysis,
                        subject.picture().index(),
                        Congestion.of(analysis.estimate(), Workers.all(), progress),
                        out);
            case SVG -> subject.picture().write(PictureFormat.SVG, out);
            case PNG -> subject.picture().write(PictureFormat.PNG, out);
            case CSV -> CsvExport.nets(analysis.table(), subject.nets(), List.of(), out);
            case JSON ->
                JsonExport.analysis(
                        analysis,
                        subject.nets(),
                        new JsonExport.Content(JsonExport.Detail.LENGTHS, List.of(), Workers.all()),
                        out);
        }
    }
}
