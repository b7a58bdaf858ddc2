/**
 * What Viewfront hands back: reports as text, JSON, JUnit XML and HTML, models as text, and
 * archives for Rodin.
 */
@NullMarked
package org.viewfront.report;

import org.jspecify.annotations.NullMarked;
