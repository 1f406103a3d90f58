package org.whitneypic.editor.design.sketch;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.AttributeSetting;
import org.whitneypic.model.Cases;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.PlaneShape;
import org.whitneypic.model.pic.Variable;

/** What a drag would do to a case. It replaces plain numbers only, never a formula. */
final class Changes {

    private final Case root;
    private final Map<Term, String> texts = new LinkedHashMap<>();

    Changes(Case root) {
        this.root = root;
    }

    /** Adds a distance to all of some terms, or to none if one is a formula or a variable is pulled two ways. */
    void shift(List<Term> terms, BigDecimal distance) {
        Map<Term, String> wanted = new LinkedHashMap<>(texts);
        for (Term term : terms) {
            Term source = term.source(root).orElse(null);
            if (source == null || distance.signum() == 0) {
                return;
            }
            String text = Term.write(BigDecimal.valueOf(Double.parseDouble(source.text()))
                    .add(term.isNegated() ? distance.negate() : distance)
                    .doubleValue());
            if (!wanted.computeIfAbsent(source, _ -> text).equals(text)) {
                return;
            }
        }
        texts.putAll(wanted);
    }

    /** Takes some terms as far as it is from one value to another. */
    void shift(List<Term> terms, double from, double to) {
        shift(terms, new BigDecimal(Term.write(to)).subtract(new BigDecimal(Term.write(from))));
    }

    /** Gives a setting a whole new text, or leaves it out for an empty one. */
    void put(AttributeSetting setting, String text) {
        if (!text.equals(setting.given())) {
            texts.put(new Term(setting, Term.WHOLE), text);
        }
    }

    /** The variables as they would be. */
    Scope scope() {
        Map<String, Formula> overrides = new HashMap<>();
        settings().forEach((setting, text) -> {
            if (setting.owner() instanceof Variable variable) {
                overrides.put(variable.getName(), Formula.of(text));
            }
        });
        return Cases.scope(root, overrides);
    }

    /** A shape as it would be: a copy, if it changes. */
    PlaneShape applied(PlaneShape shape) {
        if (texts.keySet().stream()
                .noneMatch(term -> EcoreUtil.isAncestor(shape, term.setting().owner()))) {
            return shape;
        }
        var copier = new EcoreUtil.Copier();
        var result = (PlaneShape) copier.copy(shape);
        settings().forEach((setting, text) -> {
            EObject copy = copier.get(setting.owner());
            if (copy != null) {
                EAttribute attribute = setting.attribute();
                copy.eSet(
                        attribute,
                        text.isEmpty() ? null : EcoreUtil.createFromString(attribute.getEAttributeType(), text));
            }
        });
        return result;
    }

    /** Makes them, as one step of undo. */
    void commit(CaseSession session) {
        var command = new CompoundCommand("Drag");
        settings().forEach((setting, text) -> command.append(setting.change(session.domain(), text)));
        if (!command.isEmpty()) {
            session.execute(command);
        }
    }

    private Map<AttributeSetting, String> settings() {
        Map<AttributeSetting, String> settings = new LinkedHashMap<>();
        texts.forEach((term, text) -> settings.put(
                term.setting(),
                term.replacedIn(
                        settings.getOrDefault(term.setting(), term.setting().text()), text)));
        return settings;
    }
}
