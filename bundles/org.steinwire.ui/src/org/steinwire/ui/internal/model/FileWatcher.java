package org.steinwire.ui.internal.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Tells when any of some files is written, created or deleted. It polls, because placers and routers rewrite files
 * behind the workspace's back, often on network file systems that send no events.
 */
final class FileWatcher {
    private static final long POLL_MILLIS = 700;

    private final Runnable onChange;
    private final Job poller = Job.createSystem("Watching the design's files", this::poll);
    private final IResourceChangeListener saved = event -> poller.wakeUp();
    private final AtomicReference<Snapshot> watched = new AtomicReference<>();
    private Snapshot unsettled;

    /** What tells one version of a file from another. */
    private record Stamp(FileTime modified, long size) {}

    /** The state of some files at one moment. A missing file has no stamp. */
    record Snapshot(Supplier<Set<Path>> files, Map<Path, Stamp> stamps) {
        /** Looks at the disk. The files are asked for anew at each poll, so a new one in a folder is noticed. */
        static Snapshot of(Supplier<Set<Path>> files) {
            Map<Path, Stamp> stamps = new HashMap<>();
            for (Path file : files.get()) {
                stamp(file).ifPresent(stamp -> stamps.put(file, stamp));
            }
            return new Snapshot(files, stamps);
        }

        /** Adds files that a read has come across. Those known before it keep their stamps from then. */
        Snapshot with(Collection<Path> more) {
            Snapshot wider =
                    of(() -> Stream.concat(files.get().stream(), more.stream()).collect(Collectors.toSet()));
            wider.stamps.putAll(stamps);
            return wider;
        }

        private static Optional<Stamp> stamp(Path file) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                return Optional.of(new Stamp(attributes.lastModifiedTime(), attributes.size()));
            } catch (IOException missing) {
                return Optional.empty();
            }
        }
    }

    /** Calls {@code onChange} from a job, once per {@link #watch}. */
    FileWatcher(Runnable onChange) {
        this.onChange = onChange;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(saved, IResourceChangeEvent.POST_CHANGE);
    }

    void watch(Snapshot snapshot) {
        watched.set(snapshot);
        poller.schedule(POLL_MILLIS);
    }

    void pause() {
        watched.set(null);
        poller.cancel();
    }

    void dispose() {
        pause();
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(saved);
    }

    private void poll(IProgressMonitor monitor) {
        Snapshot before = watched.get();
        if (before == null) {
            return;
        }
        Snapshot now = Snapshot.of(before.files());
        boolean changed = !now.equals(before);
        // A file that is still being written would read as broken, so a change must hold for a second look.
        if (changed && now.equals(unsettled) && watched.compareAndSet(before, null)) {
            onChange.run();
            return;
        }
        unsettled = now;
        poller.schedule(changed ? POLL_MILLIS / 2 : POLL_MILLIS);
    }
}
