package org.beamstep.debug.session;

/** A dot of the active picture. */
public record Dot(int x, int y) {}
