/**
 * Turns a case into a run. A {@link org.whitneypic.simulation.Planner} reviews the case and prepares the run, and a
 * {@link org.whitneypic.simulation.SimulationJob} carries it out, for the command and the workbench alike.
 */
package org.whitneypic.simulation;
