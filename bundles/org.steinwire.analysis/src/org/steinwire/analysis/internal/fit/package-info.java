/** Fits a calibration to routed designs, and judges it on data that the fit has not seen. */
package org.steinwire.analysis.internal.fit;
