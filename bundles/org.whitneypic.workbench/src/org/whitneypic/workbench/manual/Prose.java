package org.whitneypic.workbench.manual;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;

/** The words of a paragraph, heading or table cell, with their styles. A link's style holds its destination. */
final class Prose {
    private final StringBuilder words = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    Prose(Node block, int fontStyle) {
        var style = new StyleRange();
        style.fontStyle = fontStyle;
        add(block, style);
    }

    void showIn(StyledText text) {
        text.setText(words.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
    }

    private void add(Node node, StyleRange outer) {
        var style = (StyleRange) outer.clone();
        switch (node) {
            case Text text -> append(text.getLiteral(), style);
            case SoftLineBreak _ -> append(" ", style);
            case HardLineBreak _ -> append("\n", style);
            case Code code -> {
                style.font = style.fontStyle == SWT.BOLD
                        ? JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT)
                        : JFaceResources.getTextFont();
                append(code.getLiteral(), style);
            }
            case Emphasis _ -> style.fontStyle |= SWT.ITALIC;
            case StrongEmphasis _ -> style.fontStyle |= SWT.BOLD;
            case Link link -> {
                style.underline = true;
                style.underlineStyle = SWT.UNDERLINE_LINK;
                style.foreground = JFaceColors.getHyperlinkText(Display.getCurrent());
                style.data = link.getDestination();
            }
            default -> {
                // It only holds other nodes.
            }
        }
        ManualPage.children(node).forEach(child -> add(child, style));
    }

    private void append(String text, StyleRange style) {
        style.start = words.length();
        style.length = text.length();
        words.append(text);
        styles.add(style);
    }
}
