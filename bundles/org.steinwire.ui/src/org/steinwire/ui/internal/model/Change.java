package org.steinwire.ui.internal.model;

/** What has changed in a {@link DesignModel}. */
public enum Change {
    /** Loading has begun or ended, or another file was chosen. */
    STATUS,
    /** The estimate was replaced or dropped, and with it the selection, the group and the what-if. */
    ESTIMATE,
    SELECTION,
    /** Another bar or bin was picked. */
    GROUP,
    /** A toggle was flipped, or the heat map was turned. */
    SWITCHES,
    WHAT_IF
}
