package org.steinwire.analysis.internal.forecast;

/** Something that a forecast rests on, with the words that say where it comes from: "the calibration in a.calibration". */
record Sourced<T>(T value, String source) {}
