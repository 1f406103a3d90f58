package org.whitneypic.model.file;

import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;

/**
 * How a file was written.
 *
 * @param tags the spelling of each element that was read, kept also while an edit has removed the element
 * @param lineEnd what ends a line
 * @param indent what each level adds to the indentation
 */
record Layout(Map<EObject, Tag> tags, String lineEnd, String indent) {

    static final Layout FRESH = new Layout(Map.of(), "\n", "  ");

    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    static Layout of(String text, Tag root, Map<EObject, Tag> tags) {
        String lineEnd = LINE_END.matcher(text)
                .results()
                .findFirst()
                .map(MatchResult::group)
                .orElse(FRESH.lineEnd);
        return new Layout(tags, lineEnd, indentOfChildren(root).orElse(FRESH.indent));
    }

    /** The indentation of the first child that begins a line. */
    static Optional<String> indentOfChildren(Tag parent) {
        return parent.children().stream()
                .flatMap(child -> indentAtEndOf(child.before()).stream())
                .findFirst();
    }

    /** The blanks at the end of a gap, if a line begins with them. */
    static Optional<String> indentAtEndOf(String gap) {
        int start = Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1;
        return Optional.of(gap.substring(start)).filter(blanks -> start > 0 && blanks.isBlank());
    }
}
