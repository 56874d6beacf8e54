package org.beamstep.sim.script;

/**
 * A command and where it stands.
 *
 * @param line counted from 1
 * @param offset of that line's first character in the source
 */
public record Statement(Command command, int line, int offset) {}
