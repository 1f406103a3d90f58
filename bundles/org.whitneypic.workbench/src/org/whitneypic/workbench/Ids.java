package org.whitneypic.workbench;

/** The names under which the workbench knows Whitney's parts. */
public final class Ids {
    public static final String DESIGN = "org.whitneypic.workbench.perspective";
    public static final String RESULTS = "org.whitneypic.workbench.results";
    public static final String WELCOME = "org.whitneypic.workbench.welcome";
    public static final String MANUAL = "org.whitneypic.workbench.manual";
    public static final String NEW_CASE = "org.whitneypic.workbench.newCase";
    public static final String NEW_EXAMPLE = "org.whitneypic.workbench.newExample";
    public static final String FIELDS = "org.whitneypic.views.fields";
    public static final String DIAGNOSTICS = "org.whitneypic.views.diagnostics";
    public static final String RUNS = "org.whitneypic.launch.runs";
    public static final String SWEEP = "org.whitneypic.launch.sweepView";

    /** The action set with the toolbar, the menu items and the keys of runs. */
    public static final String RUN_ACTIONS = "org.whitneypic.launch.actionSet";

    private Ids() {}
}
