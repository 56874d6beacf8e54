package org.beamstep.ide.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beamstep.base.Problem;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/** The problems of one file, and the text whose lines and columns they name. */
record Findings(String text, List<Problem> problems) {
  private static final String MARKER = "org.beamstep.ide.problem";

  /** Replaces the file's markers. */
  void mark(IFile file) throws CoreException {
    IDocument document = new Document(problems.isEmpty() ? "" : text);
    ICoreRunnable replace =
        monitor -> {
          file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
          for (Problem problem : problems) {
            file.createMarker(MARKER, attributes(problem, document));
          }
        };
    file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
  }

  private static Map<String, Object> attributes(Problem problem, IDocument document) {
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.MESSAGE, problem.message());
    attributes.put(
        IMarker.SEVERITY, problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    attributes.put(IMarker.LINE_NUMBER, problem.place().line());
    try {
      IRegion line = document.getLineInformation(problem.place().line() - 1);
      String text = document.get(line.getOffset(), line.getLength());
      int start = problem.place().column() - 1;
      int end = start;
      while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
        end++;
      }
      // Where something is missing there is no word to underline, so the whole line is.
      if (end > start) {
        attributes.put(IMarker.CHAR_START, line.getOffset() + start);
        attributes.put(IMarker.CHAR_END, line.getOffset() + end);
      } else {
        attributes.put(
            IMarker.CHAR_START, line.getOffset() + text.length() - text.stripLeading().length());
        attributes.put(IMarker.CHAR_END, line.getOffset() + text.length());
      }
    } catch (BadLocationException e) {
      // The file changed between two readings; the next check is already due.
    }
    return attributes;
  }
}
