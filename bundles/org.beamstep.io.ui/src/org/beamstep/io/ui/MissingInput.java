package org.beamstep.io.ui;

import org.beamstep.base.InputException;

/** A field that has yet to be filled in. The page prompts for it and shows no error. */
public final class MissingInput extends InputException {
  private static final long serialVersionUID = 1L;

  public MissingInput(String prompt) {
    super(PreviewPage.FIELD, prompt);
  }

  public static String require(String text, String prompt) throws MissingInput {
    if (text.isBlank()) {
      throw new MissingInput(prompt);
    }
    return text;
  }
}
