package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README, the manual and the examples' pages hang together. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("whitney.root")).normalize();
    private static final Path README = ROOT.resolve("README.md");

    @Test
    void everyLinkLeadsToAFileAndEveryAnchorToAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages(README, ROOT.resolve("docs"), ROOT.resolve("examples"))) {
            brokenLinks(page).forEach(link -> broken.add(ROOT.relativize(page) + ": " + link));
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void theReadmeLeadsToEveryPage() throws IOException {
        List<Path> unlisted = pages(ROOT.resolve("docs"));
        links(README).forEach(link -> unlisted.remove(ROOT.resolve(link)));
        assertEquals(List.of(), unlisted);
    }

    @Test
    void aMissingFileOrHeadingBreaksALinkButCodeHoldsNone(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("a.md"), """
                # The `run.csv` file

                [whole](#the-runcsv-file) [whole](a.md#the-runcsv-file) [gone](b.md) ![gone](b.png) `[code](c.md)`

                | [gone](a.md#comment) |
                | --- |

                ```
                # comment
                ```
                """);
        assertEquals(List.of("b.md", "b.png", "a.md#comment"), brokenLinks(page));
    }

    private static List<Path> pages(Path... places) throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path place : places) {
            try (Stream<Path> files = Files.walk(place)) {
                files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
            }
        }
        return pages;
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : links(page)) {
            String[] parts = link.split("#", 2);
            Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            if (!Files.exists(file) || parts.length > 1 && !anchors(file).contains(parts[1])) {
                broken.add(link);
            }
        }
        return broken;
    }

    /** Where a page's links and pictures lead, but for the web. */
    private static List<String> links(Path page) throws IOException {
        return nodes(page)
                .flatMap(node -> switch (node) {
                    case Link link -> Stream.of(link.getDestination());
                    case Image image -> Stream.of(image.getDestination());
                    default -> Stream.<String>empty();
                })
                .filter(link -> !link.matches("https?://.*"))
                .toList();
    }

    /** A heading's anchor is its words in lower case, without punctuation, and with hyphens between them. */
    private static List<String> anchors(Path page) throws IOException {
        return nodes(page)
                .filter(Heading.class::isInstance)
                .map(heading -> within(heading).map(ManualTest::words).collect(Collectors.joining()))
                .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", ""))
                .map(title -> title.replace(' ', '-'))
                .toList();
    }

    private static String words(Node node) {
        return switch (node) {
            case Text text -> text.getLiteral();
            case Code code -> code.getLiteral();
            default -> "";
        };
    }

    private static Stream<Node> nodes(Path page) throws IOException {
        return within(Parser.builder().build().parse(Files.readString(page)));
    }

    private static Stream<Node> within(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                .flatMap(child -> Stream.concat(Stream.of(child), within(child)));
    }
}
