package org.steinwire.cli;

import java.util.List;
import org.steinwire.analysis.internal.settings.Setting;
import org.steinwire.analysis.internal.settings.Settings;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each {@link Setting} that it takes, and reads them back. */
final class SettingFlags {
    private SettingFlags() {}

    static void addTo(CommandSpec command, String name) {
        for (Setting<?> setting : Setting.all()) {
            if (setting.isFlagOf(name)) {
                command.addOption(flag(setting));
            }
        }
    }

    /** The choices that the flags make. Where a flag with one value is repeated, the last holds. */
    static Settings read(CommandSpec command) {
        Settings settings = Settings.NONE;
        for (Setting<?> setting : Setting.all()) {
            OptionSpec flag = command.findOption("--" + setting.key());
            List<String> values = flag == null ? List.of() : flag.stringValues();
            int from = setting.form().isList() ? 0 : Math.max(0, values.size() - 1);
            settings = settings.with(setting, values.subList(from, values.size()));
        }
        return settings;
    }

    private static OptionSpec flag(Setting<?> setting) {
        OptionSpec.Builder flag = OptionSpec.builder("--" + setting.key()).description(setting.help());
        if (setting.form() == Setting.Form.SWITCH) {
            return flag.type(boolean.class).build();
        }
        ITypeConverter<String> checked = new Converters.Parser<>(text -> {
            setting.parse(text);
            return text;
        });
        return flag.paramLabel(setting.label())
                .type(setting.form().isList() ? String[].class : String.class)
                .converters(checked)
                .build();
    }
}
