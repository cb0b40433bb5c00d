package org.ugm.core.engine;

import org.ugm.api.Status;

/** Evidence that a run cannot succeed. */
record Fault(Status status, String message) {}
