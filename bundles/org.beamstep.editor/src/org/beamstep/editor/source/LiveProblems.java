package org.beamstep.editor.source;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamstep.base.Problem;
import org.beamstep.editor.document.Analysis;
import org.beamstep.editor.document.DisplayDocument;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/**
 * Marks the problems of the text as it is now. Markers describe the saved file: one that still
 * holds stands for its problem, and one that no longer does is struck out.
 */
final class LiveProblems implements IAnnotationModelListener {
  private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
  private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

  private final DisplayDocument document;
  private @Nullable IAnnotationModel model;
  private Map<Annotation, Position> shown = Map.of();
  private Set<MarkerAnnotation> markers = Set.of();
  private @Nullable Analysis analysis;

  LiveProblems(DisplayDocument document) {
    this.document = document;
  }

  void connect(@Nullable IAnnotationModel next) {
    IAnnotationModel old = model;
    if (old != null) {
      old.removeAnnotationModelListener(this);
    }
    replace(Map.of());
    model = next;
    if (next != null) {
      next.addAnnotationModelListener(this);
    }
  }

  void show(Analysis found) {
    analysis = found;
    markers = markers();
    Set<String> messages =
        found.problems().stream().map(Problem::message).collect(Collectors.toSet());
    Set<String> marked = new HashSet<>();
    for (MarkerAnnotation marker : markers) {
      marker.markDeleted(!messages.contains(marker.getText()));
      marked.add(marker.getText());
    }
    Map<Annotation, Position> live = new HashMap<>();
    for (Problem problem : found.problems()) {
      if (!marked.contains(problem.message())) {
        live.put(
            new Annotation(problem.isError() ? ERROR : WARNING, false, problem.message()),
            Words.at(document.text(), problem.place()));
      }
    }
    replace(live);
  }

  /** Markers arrive some time after a save, on any thread. */
  @Override
  public void modelChanged(IAnnotationModel changed) {
    Display.getDefault()
        .asyncExec(
            () -> {
              Analysis last = analysis;
              if (last != null && model != null && !markers().equals(markers)) {
                show(last);
              }
            });
  }

  private Set<MarkerAnnotation> markers() {
    Set<MarkerAnnotation> found = new HashSet<>();
    IAnnotationModel annotations = model;
    if (annotations != null) {
      annotations
          .getAnnotationIterator()
          .forEachRemaining(
              annotation -> {
                if (annotation instanceof MarkerAnnotation marker
                    && (ERROR.equals(marker.getType()) || WARNING.equals(marker.getType()))) {
                  found.add(marker);
                }
              });
    }
    return found;
  }

  private void replace(Map<Annotation, Position> live) {
    if (model instanceof IAnnotationModelExtension annotations) {
      annotations.replaceAnnotations(shown.keySet().toArray(Annotation[]::new), live);
    }
    shown = live;
  }
}
