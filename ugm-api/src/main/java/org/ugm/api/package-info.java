/**
 * Objectives, schedules, plugins, options and results. Throughout, f is L-smooth and μ-strongly
 * convex, κ = L/μ, and g is the gradient at x.
 */
@NullMarked
package org.ugm.api;

import org.jspecify.annotations.NullMarked;
