package org.beamstep.views.datapath;

/**
 * A connection that ends in an arrow.
 *
 * @param points x y pairs; each stretch is level or upright
 */
record Wire(Light light, int... points) {}
