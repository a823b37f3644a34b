/** What a router and an extractor add to a coarse route: a few terms per net, their weights, and the files that hold them. */
package org.steinwire.analysis.internal.model;
