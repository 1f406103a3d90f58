package org.whitneypic.model.file;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Cuts well-formed XML into {@link Tag}s, keeping the spelling that a parser throws away. */
final class TagScanner {

    private final String text;
    private final LineIndex lines;
    private final Iterator<Map<String, String>> values;
    private final List<Tag.StrayText> strayTexts = new ArrayList<>();
    private int at;

    /** Takes the text, and the values that {@link WellFormedness} found in it. */
    TagScanner(String text, List<Map<String, String>> values) {
        this.text = text;
        this.lines = new LineIndex(text);
        this.values = values.iterator();
    }

    Tag root() {
        return tag(gap(), true);
    }

    List<Tag.StrayText> strayTexts() {
        return strayTexts;
    }

    private Tag tag(String before, boolean isRoot) {
        int line = lines.lineOf(at++);
        String name = name();
        Map<String, String> meanings = values.next();
        List<Tag.Attribute> attributes = new ArrayList<>();
        String space = take(TagScanner::isSpace);
        while (text.charAt(at) != '/' && text.charAt(at) != '>') {
            attributes.add(attribute(space, meanings));
            space = take(TagScanner::isSpace);
        }
        List<Tag> children = new ArrayList<>();
        String inside = "";
        String endTag = "";
        if (">".equals(through(">"))) {
            inside = gap();
            while (!text.startsWith("</", at)) {
                children.add(tag(inside, false));
                inside = gap();
            }
            endTag = through(">");
        }
        String after = isRoot ? text.substring(at) : commentsOnThisLine();
        return new Tag(before, name, line, attributes, space, children, inside, endTag, after);
    }

    private Tag.Attribute attribute(String before, Map<String, String> meanings) {
        int line = lines.lineOf(at);
        String name = name();
        String assignment = take(character -> character != '"' && character != '\'');
        String quote = String.valueOf(text.charAt(at++));
        String quoted = quote + through(quote);
        return new Tag.Attribute(before, name, line, assignment, quoted, Objects.requireNonNull(meanings.get(name)));
    }

    /** Everything up to the next start or end tag. */
    private String gap() {
        int start = at;
        while (true) {
            take(TagScanner::isSpace);
            int from = at;
            if (text.startsWith("<!--", at)) {
                comment();
            } else if (text.startsWith("<?", at)) {
                through("?>");
            } else if (text.startsWith("<![CDATA[", at)) {
                strayTexts.add(new Tag.StrayText(through("]]>"), lines.lineOf(from)));
            } else if (text.charAt(at) != '<') {
                strayTexts.add(new Tag.StrayText(take(character -> character != '<'), lines.lineOf(from)));
            } else {
                return text.substring(start, at);
            }
        }
    }

    /** Comments and blanks up to the end of the line; blanks before another tag are left to that tag. */
    private String commentsOnThisLine() {
        int start = at;
        while (true) {
            int end = at;
            take(character -> character == ' ' || character == '\t');
            if (!text.startsWith("<!--", at)) {
                at = isSpace(text.charAt(at)) ? at : end;
                return text.substring(start, at);
            }
            comment();
        }
    }

    private void comment() {
        at += "<!--".length();
        through("-->");
    }

    private String name() {
        return take(character -> !isSpace(character) && "/>=".indexOf(character) < 0);
    }

    private String take(IntPredicate wanted) {
        int start = at;
        while (wanted.test(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private String through(String end) {
        int start = at;
        at = text.indexOf(end, at) + end.length();
        return text.substring(start, at);
    }

    private static boolean isSpace(int character) {
        return character == ' ' || character == '\t' || character == '\n' || character == '\r';
    }
}
