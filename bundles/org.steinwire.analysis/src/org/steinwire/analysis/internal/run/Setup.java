package org.steinwire.analysis.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.steinwire.analysis.internal.settings.Settings;
import org.steinwire.analysis.internal.settings.SettingsFile;
import org.steinwire.layout.Diagnostic;

/**
 * The settings for one design, with its settings file read once.
 *
 * @param inForce those from all sources
 * @param standing those that would hold without the flags or the toolbar
 */
public record Setup(Settings inForce, Settings standing, Optional<SettingsFile> file) {
    Setup with(Settings other) {
        return new Setup(other, standing, file);
    }

    List<Path> inputs() {
        return file.map(SettingsFile::file).stream().toList();
    }

    List<Diagnostic> warnings() {
        return file.map(SettingsFile::warnings).orElse(List.of());
    }
}
