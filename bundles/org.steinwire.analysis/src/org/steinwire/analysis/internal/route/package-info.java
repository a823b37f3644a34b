/** A quick imitation of a router: the trees that it would lay, and the tracks that they would take. */
package org.steinwire.analysis.internal.route;
