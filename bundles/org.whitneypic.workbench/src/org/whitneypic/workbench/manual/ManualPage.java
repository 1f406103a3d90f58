package org.whitneypic.workbench.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A page of the manual, parsed. */
record ManualPage(Path file, String title, Node content) {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    /** The pages in a folder. Those that the README beside it links to come first, in its order. */
    static List<ManualPage> in(Path folder) throws IOException {
        Path readme = folder.resolveSibling("README.md");
        String contents = Files.exists(readme) ? Files.readString(readme) : "";
        List<ManualPage> pages = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".md")).sorted().toList()) {
                Node content = PARSER.parse(Files.readString(file));
                String title = content.getFirstChild() instanceof Heading heading
                        ? plain(heading)
                        : file.getFileName().toString();
                pages.add(new ManualPage(file, title, content));
            }
        }
        pages.sort(Comparator.comparing(
                page -> contents.lastIndexOf("docs/" + page.file().getFileName()), Integer::compareUnsigned));
        return pages;
    }

    static List<Node> children(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    /** A node's words without their styles. */
    static String plain(Node node) {
        return switch (node) {
            case Text text -> text.getLiteral();
            case Code code -> code.getLiteral();
            case SoftLineBreak _ -> " ";
            default -> children(node).stream().map(ManualPage::plain).collect(Collectors.joining());
        };
    }
}
