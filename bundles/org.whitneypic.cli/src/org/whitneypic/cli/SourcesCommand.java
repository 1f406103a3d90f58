package org.whitneypic.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.Range;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.catalog.SourceType;
import picocli.CommandLine.Command;

/** {@code whitney sources}. */
@Command(
        name = "sources",
        description = "List the installed types of particle source, with their parameters.",
        footerHeading = "%nA source stands inside a species of the case:%n",
        footer = {
            "  <source type=\"thermal\">",
            "    <parameter name=\"density\" value=\"1e15\"/>",
            "    <parameter name=\"temperature\" value=\"10\"/>",
            "  </source>"
        })
final class SourcesCommand implements Callable<Integer> {
    private final Terminal terminal;

    SourcesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        SourceCatalog catalog = SourceCatalog.installed();
        terminal.report(catalog.problems());
        List<String> entries = new ArrayList<>();
        for (SourceType type : catalog.types()) {
            entries.add(describe(type.declaration()));
        }
        terminal.out().print(String.join(System.lineSeparator(), entries));
        return ExitCode.DONE;
    }

    static String describe(SourceDeclaration source) {
        var text = new StringBuilder(source.id() + ": " + source.description()).append(System.lineSeparator());
        for (ParameterDeclaration parameter : source.parameters()) {
            text.append("  ")
                    .append(parameter.name())
                    .append(" (")
                    .append(traits(parameter))
                    .append(')');
            text.append(System.lineSeparator()).append("      ").append(parameter.description());
            text.append(System.lineSeparator());
        }
        return text.toString();
    }

    private static String traits(ParameterDeclaration parameter) {
        List<String> traits = new ArrayList<>();
        String kind =
                parameter.choices().isEmpty() ? parameter.type().word() : String.join(" or ", parameter.choices());
        traits.add(parameter.unit().isEmpty() ? kind : kind + " in " + parameter.unit());
        if (!Range.ANY.equals(parameter.range())) {
            traits.add(parameter.range().inWords());
        }
        traits.add(parameter
                .defaultValue()
                .map(value -> "default " + value)
                .orElse(parameter.required() ? "required" : "optional"));
        return String.join(", ", traits);
    }
}
