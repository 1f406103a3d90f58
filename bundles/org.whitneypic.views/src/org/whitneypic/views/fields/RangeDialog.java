package org.whitneypic.views.fields;

import java.math.BigDecimal;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.whitneypic.render.Numbers;
import org.whitneypic.render.Quantity;
import org.whitneypic.render.Range;

/** Asks for the two ends of the colour bar. */
final class RangeDialog extends Dialog {
    private final Quantity quantity;
    private Range range;

    RangeDialog(Shell parent, Quantity quantity, Range range) {
        super(parent);
        this.quantity = quantity;
        this.range = range;
    }

    Optional<Range> ask() {
        return open() == OK ? Optional.of(range) : Optional.empty();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Range of " + quantity.symbol());
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).applyTo(area);
        Text low = field(area, "&From:", range.low());
        Text high = field(area, "&To:", range.high());
        Label problem = new Label(area, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(problem);
        for (Text text : new Text[] {low, high}) {
            text.addModifyListener(event -> {
                problem.setText(take(number(low), number(high)));
                getButton(IDialogConstants.OK_ID).setEnabled(problem.getText().isEmpty());
            });
        }
        low.selectAll();
        return area;
    }

    /** Keeps a range, or says what is wrong with it. */
    private String take(double low, double high) {
        if (!Double.isFinite(high - low)) {
            return "Enter two numbers, such as 0 and 2.5e3.";
        }
        if (low >= high) {
            return "The first number must be below the second.";
        }
        range = new Range(low, high);
        return "";
    }

    private Text field(Composite area, String label, double value) {
        new Label(area, SWT.NONE).setText(label);
        Text text = new Text(area, SWT.BORDER);
        text.setText(Numbers.brief(value, 4));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(32), SWT.DEFAULT)
                .applyTo(text);
        new Label(area, SWT.NONE).setText(quantity.unit());
        return text;
    }

    private static double number(Text text) {
        try {
            return new BigDecimal(text.getText().strip()).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
