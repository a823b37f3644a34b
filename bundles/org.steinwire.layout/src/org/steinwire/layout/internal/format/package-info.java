/** What a format implements, and what it is given: the head of the file, the reading in progress and its warnings. */
package org.steinwire.layout.internal.format;
