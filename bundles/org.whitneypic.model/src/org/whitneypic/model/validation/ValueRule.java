package org.whitneypic.model.validation;

import org.whitneypic.model.formula.FormulaException;

/** Each value is of its declared type, finite and in range. A faulty variable is reported once, where it is defined. */
final class ValueRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        for (Setting setting : inspection.settings()) {
            FormulaException fault = setting.fault();
            if (fault != null && fault.variable().isEmpty()) {
                inspection.error(setting, fault.getMessage());
            }
        }
    }
}
