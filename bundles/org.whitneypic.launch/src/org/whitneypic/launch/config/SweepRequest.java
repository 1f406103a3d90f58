package org.whitneypic.launch.config;

import org.whitneypic.sweep.Sweep;
import org.whitneypic.sweep.SweepFolder;
import org.whitneypic.sweep.SweepTask;

/** The arguments of {@code whitney sweep}. */
record SweepRequest(Sweep sweep, SweepFolder folder, SweepTask task) {}
