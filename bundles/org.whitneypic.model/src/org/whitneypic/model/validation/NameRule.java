package org.whitneypic.model.validation;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.Cases;
import org.whitneypic.model.pic.PicPackage.Literals;

/** Species, probes and runs have names that are fit for files and column headers on any system, and that differ. */
final class NameRule implements Rule {

    private static final int LONGEST = 60;
    private static final Pattern UNFIT = Pattern.compile("[/\\\\:*?\"<>|,\\p{C}\\p{Zl}\\p{Zp}]");
    private static final Pattern UNFIT_END = Pattern.compile("^[\\h.=+@-]|[\\h.]$");

    @Override
    public void check(Inspection inspection) {
        check(inspection, inspection.root().getSpecies(), Literals.SPECIES__NAME);
        check(inspection, inspection.root().getProbes(), Literals.PROBE__NAME);
        check(inspection, inspection.root().getRuns(), Literals.RUN_CONFIGURATION__NAME);
    }

    private static void check(Inspection inspection, List<? extends EObject> elements, EAttribute attribute) {
        Map<String, EObject> byName = new HashMap<>();
        for (EObject element : elements) {
            String name = Cases.text(element, attribute);
            if (name == null || name.isBlank()) {
                continue;
            }
            objection(name)
                    .ifPresent(cause -> inspection.error(
                            element,
                            attribute,
                            "the name goes into file names and column headers, so it cannot " + cause
                                    + ". Rename it."));
            EObject first = byName.putIfAbsent(folded(name), element);
            if (first != null) {
                String how = name.equals(first.eGet(attribute))
                        ? "has the same name."
                        : "has the same name but for letter case, which many file systems ignore.";
                inspection.error(
                        element, attribute, "the one in line " + inspection.line(first) + " " + how + " Rename one.");
            }
        }
    }

    private static Optional<String> objection(String name) {
        Matcher unfit = UNFIT.matcher(name);
        if (unfit.find()) {
            boolean visible = unfit.group().charAt(0) > ' ' && unfit.group().charAt(0) <= '~';
            return Optional.of("hold " + (visible ? Suggestions.quote(unfit.group()) : "invisible characters"));
        }
        Matcher end = UNFIT_END.matcher(name);
        if (end.find()) {
            return Optional.of((end.start() == 0 ? "begin" : "end") + " with " + Suggestions.quote(end.group()));
        }
        return name.length() > LONGEST ? Optional.of("be longer than " + LONGEST + " characters") : Optional.empty();
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
