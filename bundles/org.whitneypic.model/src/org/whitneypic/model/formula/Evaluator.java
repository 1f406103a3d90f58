package org.whitneypic.model.formula;

/** Works out a term at a point and a time. */
interface Evaluator {

    double at(double x, double y, double z, double t);

    static Evaluator of(Term term) throws FormulaException {
        return term instanceof Term.Constant constant ? new Uniform(constant.value()) : TermCompiler.compile(term);
    }

    /** The same value everywhere and always. */
    record Uniform(double value) implements Evaluator {
        @Override
        public double at(double x, double y, double z, double t) {
            return value;
        }
    }
}
