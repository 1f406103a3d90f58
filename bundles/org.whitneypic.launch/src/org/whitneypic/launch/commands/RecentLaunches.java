package org.whitneypic.launch.commands;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.whitneypic.launch.Ui;
import org.whitneypic.launch.config.Configurations;
import org.whitneypic.launch.config.Launches;

/** Menu items that launch the latest configurations again. */
public final class RecentLaunches extends CompoundContributionItem {
    private static final int MOST = 9;

    @Override
    protected IContributionItem[] getContributionItems() {
        try {
            return Configurations.all().stream()
                    .limit(MOST)
                    .map(RecentLaunches::item)
                    .toArray(IContributionItem[]::new);
        } catch (CoreException e) {
            Ui.report(e);
            return new IContributionItem[0];
        }
    }

    private static IContributionItem item(ILaunchConfiguration configuration) {
        String label = LegacyActionTools.escapeMnemonics(configuration.getName());
        return new ActionContributionItem(
                new Action(label, Configurations.icon(configuration).descriptor()) {
                    @Override
                    public void run() {
                        Launches.launch(configuration);
                    }
                });
    }
}
