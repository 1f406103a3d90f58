package org.whitneypic.editor.design.form;

import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.fieldassist.ContentAssistCommandAdapter;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Completion;
import org.whitneypic.editor.design.content.Setting;

/** Offers variables, constants and functions as one types a name in a formula, and on Ctrl+Space. */
final class FormulaAssist {

    private static final char[] LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".toCharArray();

    private FormulaAssist() {}

    static void install(Text text, Setting setting, CaseSession session) {
        var adapter =
                new ContentAssistCommandAdapter(
                        text,
                        new TextContentAdapter(),
                        (contents, caret) -> Completion.after(
                                        contents.substring(Completion.start(contents, caret), caret),
                                        setting,
                                        session.root())
                                .stream()
                                .map(each ->
                                        new ContentProposal(each.word(), each.word() + "   " + each.meaning(), null))
                                .toArray(IContentProposal[]::new),
                        null,
                        LETTERS);
        adapter.setAutoActivationDelay(0);
        adapter.setPopupSize(new Point(280, 150));
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_IGNORE);
        adapter.addContentProposalListener((IContentProposal proposal) -> {
            int caret = text.getCaretPosition();
            text.setSelection(Completion.start(text.getText(), caret), caret);
            text.insert(proposal.getContent());
        });
    }
}
