package org.beamstep.model.spec;

/**
 * The character generator.
 *
 * @param file as the configuration names it
 * @param foreground a palette index, like the background
 */
public record FontSpec(String file, int foreground, int background) {}
