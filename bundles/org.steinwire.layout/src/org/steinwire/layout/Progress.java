package org.steinwire.layout;

/** Follows long work and can stop it. Cancelled work throws {@link java.util.concurrent.CancellationException}. */
public interface Progress {
    /** Ignores reports and never cancels. */
    Progress NONE = new Progress() {
        @Override
        public void report(double fraction) {
            // Nobody is watching.
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /**
     * Hears how far the work has come. It is called often, so it should be quick.
     *
     * @param fraction the share that is done, from 0 to 1
     */
    void report(double fraction);

    /** {@return whether the work should stop} */
    boolean isCancelled();
}
