package org.whitneypic.editor.xml;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.whitneypic.render.Theme;
import org.whitneypic.ui.Themes;

/** Colours XML, in the palette that suits the background. It needs no well-formed text. */
final class XmlColours implements IPresentationDamager, IPresentationRepairer {

    /** Up to this length each edit colours the whole text anew, since a comment may reach anywhere. */
    private static final int SHORT_TEXT = 100_000;

    private static final Pattern TOKEN = Pattern.compile(
            "(<!--.*?(?:-->|\\z))|(\"[^\"<]*+\"|'[^'<]*+')|(<[/?]?+[\\w:.-]*+|[/?]?>)|([\\w:.-]++)", Pattern.DOTALL);

    /** For comments, values, tags and attributes: the pattern's groups. */
    private static final int[] ON_LIGHT = {0x667079, 0x1f7a33, 0x1a5fa8, 0xa14f00};

    private static final int[] ON_DARK = {0x9aa4ae, 0x8fd18f, 0x7ab8f5, 0xf0b070};

    private final ITextViewer viewer;
    private IDocument document = new Document();

    XmlColours(ITextViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public void setDocument(IDocument shown) {
        document = shown;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent edit, boolean partitioningChanged) {
        if (document.getLength() <= SHORT_TEXT) {
            return partition;
        }
        String text = document.get();
        int start = Math.max(0, text.lastIndexOf('<', edit.getOffset() - 1));
        int end = text.indexOf(
                '<', edit.getOffset() + Objects.toString(edit.getText(), "").length());
        return new Region(start, (end < 0 ? text.length() : end) - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        boolean dark = Themes.of(viewer.getTextWidget()) == Theme.DARK;
        List<Color> palette = Arrays.stream(dark ? ON_DARK : ON_LIGHT)
                .mapToObj(Themes::colour)
                .toList();
        Matcher token =
                TOKEN.matcher(document.get()).region(damage.getOffset(), damage.getOffset() + damage.getLength());
        int done = damage.getOffset();
        while (token.find()) {
            plain(presentation, done, token.start());
            done = token.end();
            int kind = 0;
            while (token.start(kind + 1) < 0) {
                kind++;
            }
            presentation.addStyleRange(
                    new StyleRange(token.start(), token.end() - token.start(), palette.get(kind), null));
        }
        plain(presentation, done, token.regionEnd());
    }

    private static void plain(TextPresentation presentation, int start, int end) {
        if (start < end) {
            presentation.addStyleRange(new StyleRange(start, end - start, null, null));
        }
    }
}
