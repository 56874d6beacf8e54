package org.beamstep.ide.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beamstep.sim.script.Keyword;
import org.beamstep.sim.script.Lexer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Proposes commands, their fixed words, the configuration's windows and the folder's images. */
public final class ScriptCompletion implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    IDocument document = viewer.getDocument();
    ScriptLine line = ScriptLine.at(document, offset);
    int index = line.indexAt(offset);
    int start =
        index < line.tokens().size() ? line.offset() + line.tokens().get(index).start() : offset;
    if (line.isComment(index) && start < offset) {
      return new ICompletionProposal[0];
    }
    start = Math.min(start, offset);
    String typed = line.text().substring(start - line.offset(), offset - line.offset());
    List<WordProposal> proposals = new ArrayList<>();
    if (index == 0) {
      for (Keyword keyword : Keyword.values()) {
        for (String form : keyword.forms()) {
          proposals.add(new WordProposal(document, start, skeleton(form), form, keyword.help()));
        }
      }
    } else {
      for (Slot slot : line.slots(index)) {
        addArguments(proposals, slot, document, start);
      }
    }
    return proposals.stream()
        .filter(proposal -> proposal.continues(typed))
        .toArray(ICompletionProposal[]::new);
  }

  /** The form with its arguments as fields to tab through, up to where another list helps more. */
  private static String skeleton(String form) {
    StringBuilder pattern = new StringBuilder();
    for (Slot slot : Slot.parse(form)) {
      if (slot.isWindow() || slot.isFile() || slot.choices().size() > 1) {
        return pattern.toString();
      }
      pattern.append(slot.text().replace("...", "").replaceAll("[A-Z]+", "\\${$0}")).append(' ');
    }
    return pattern.toString().strip();
  }

  private static void addArguments(
      List<WordProposal> proposals, Slot slot, IDocument document, int start) {
    for (String choice : slot.choices()) {
      proposals.add(WordProposal.literal(document, start, choice, null));
    }
    if (slot.isWindow()) {
      ScriptFiles.adapter(document)
          .ifPresent(
              adapter ->
                  adapter
                      .windows()
                      .forEach(
                          window ->
                              proposals.add(
                                  WordProposal.literal(
                                      document,
                                      start,
                                      Lexer.asWord(window.name()),
                                      ScriptHover.describe(window)))));
    } else if (slot.isFile()) {
      for (String image :
          ScriptFiles.path(document).map(ScriptCompletion::imagesBeside).orElse(List.of())) {
        proposals.add(WordProposal.literal(document, start, Lexer.asWord(image), null));
      }
    }
  }

  private static List<String> imagesBeside(Path script) {
    try (var files = Files.list(script.getParent())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".png"))
          .sorted()
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
