package org.steinwire.ui.internal.steps;

import org.eclipse.swt.widgets.Display;

/** Keeps the place in a replay, and moves it on by itself while playing. It belongs to the UI thread. */
final class Player {
    private static final int STEP_MILLIS = 800;

    private final Display display;
    private final Runnable onChange;
    private final Runnable tick = this::advance;
    private int last;
    private int index;
    private boolean playing;

    Player(Display display, Runnable onChange) {
        this.display = display;
        this.onChange = onChange;
    }

    int index() {
        return index;
    }

    boolean isPlaying() {
        return playing;
    }

    /** Stops at the first of so many steps. */
    void load(int steps) {
        last = Math.max(0, steps - 1);
        goTo(0);
    }

    /** Stops at this step, or at the nearest there is. */
    void goTo(int step) {
        move(step, false);
    }

    /** Pauses, or plays on; from the end it starts again. */
    void togglePlay() {
        move(!playing && index == last ? 0 : index, !playing);
    }

    /** Stops without a word, for when the view is going. */
    void stop() {
        playing = false;
        display.timerExec(-1, tick);
    }

    private void advance() {
        move(index + 1, true);
    }

    private void move(int step, boolean play) {
        index = Math.max(0, Math.min(last, step));
        playing = play && index < last;
        display.timerExec(playing ? STEP_MILLIS : -1, tick);
        onChange.run();
    }
}
