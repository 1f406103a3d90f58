<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.whitneypic.launch.case" name="Whitney Case" modes="run"
        delegate="org.whitneypic.launch.config.CaseDelegate"/>
    <launchConfigurationType id="org.whitneypic.launch.sweep" name="Whitney Sweep" modes="run"
        delegate="org.whitneypic.launch.config.CaseDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.whitneypic.launch.caseImage" configTypeID="org.whitneypic.launch.case"
        icon="icons/run.svg"/>
    <launchConfigurationTypeImage id="org.whitneypic.launch.sweepImage" configTypeID="org.whitneypic.launch.sweep"
        icon="icons/sweep.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.whitneypic.launch.caseTabs" type="org.whitneypic.launch.case"
        class="org.whitneypic.launch.config.CaseTabGroup"
        description="Run a case, with other steps, threads, ranks or variables if you wish."/>
    <launchConfigurationTabGroup id="org.whitneypic.launch.sweepTabs" type="org.whitneypic.launch.sweep"
        class="org.whitneypic.launch.config.SweepTabGroup"
        description="Run a case for many values of its variables, and plot a result against them."/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.whitneypic.launch.cases">
      <with variable="selection">
        <count value="+"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.name" value="*.wpic"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.whitneypic.launch.offered">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.whitneypic.launch.actionSet"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.whitneypic.launch.shortcut" label="Whitney Case" modes="run" icon="icons/run.svg"
        class="org.whitneypic.launch.config.CaseShortcut">
      <configurationType id="org.whitneypic.launch.case"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.whitneypic.launch.cases"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.whitneypic.launch.sweepShortcut" label="Whitney Sweep…" modes="run" icon="icons/sweep.svg"
        class="org.whitneypic.launch.config.SweepShortcut">
      <configurationType id="org.whitneypic.launch.sweep"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.whitneypic.launch.cases"/></enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <!-- Run As is offered for what is declared launchable. The platform never asks for the adapter, so it has no class. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.console.consolePageParticipants">
    <consolePageParticipant id="org.whitneypic.launch.closeButton" class="org.whitneypic.launch.console.CloseButton">
      <enablement>
        <instanceof value="org.whitneypic.launch.console.RunConsole"/>
      </enablement>
    </consolePageParticipant>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.whitneypic.launch.runs" name="Runs" icon="icons/runs.svg" category="org.whitneypic.views.category"
        class="org.whitneypic.launch.view.RunsView">
      <description>Live and finished runs</description>
    </view>
    <view id="org.whitneypic.launch.sweepView" name="Sweep" icon="icons/sweep.svg"
        category="org.whitneypic.views.category" class="org.whitneypic.launch.sweep.SweepView">
      <description>The table and plot of a sweep</description>
    </view>
  </extension>

  <!-- The toolbar, the Run menu's items and the keys belong to the perspectives that have this set. -->
  <extension point="org.eclipse.ui.actionSets">
    <actionSet id="org.whitneypic.launch.actionSet" label="Whitney Runs" description="Run cases and control their runs"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.whitneypic.launch.category" name="Run"/>
    <command id="org.whitneypic.launch.run" name="Run Case" categoryId="org.whitneypic.launch.category"
        description="Run the selected or edited case" defaultHandler="org.whitneypic.launch.commands.RunHandler">
      <commandParameter id="org.whitneypic.launch.runName" name="Run" optional="true"/>
    </command>
    <command id="org.whitneypic.launch.configure" name="Run Configurations…" categoryId="org.whitneypic.launch.category"
        description="Choose the steps, threads, ranks, variables and folder of a run"
        defaultHandler="org.whitneypic.launch.commands.ConfigureHandler"/>
    <command id="org.whitneypic.launch.sweep" name="Sweep…" categoryId="org.whitneypic.launch.category"
        description="Run the selected or edited case for many values of its variables"
        defaultHandler="org.whitneypic.launch.commands.SweepHandler"/>
    <command id="org.whitneypic.launch.openSweep" name="Open Sweep Folder…" categoryId="org.whitneypic.launch.category"
        description="Collect a sweep's results, and show its table and plot"
        defaultHandler="org.whitneypic.launch.sweep.OpenSweepHandler">
      <commandParameter id="org.whitneypic.launch.selected" name="Take the selected folder" optional="true"/>
    </command>
    <command id="org.whitneypic.launch.openFolder" name="Open Run Folder…" categoryId="org.whitneypic.launch.category"
        description="Show the results in any folder" defaultHandler="org.whitneypic.launch.view.OpenFolderHandler">
      <commandParameter id="org.whitneypic.launch.folder" name="Folder" optional="true"/>
    </command>
    <command id="org.whitneypic.launch.pause" name="Pause" categoryId="org.whitneypic.launch.category"
        description="Pause the chosen run"/>
    <command id="org.whitneypic.launch.step" name="Step" categoryId="org.whitneypic.launch.category"
        description="Advance the chosen run by one time step"/>
    <command id="org.whitneypic.launch.resume" name="Resume" categoryId="org.whitneypic.launch.category"
        description="Let the chosen run go on"/>
    <command id="org.whitneypic.launch.stop" name="Stop" categoryId="org.whitneypic.launch.category"
        description="End the chosen run, and keep its results so far"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.whitneypic.launch.run" icon="icons/run.svg"/>
    <image commandId="org.whitneypic.launch.sweep" icon="icons/sweep.svg"/>
    <image commandId="org.whitneypic.launch.openFolder" icon="icons/folder.svg"/>
    <image commandId="org.whitneypic.launch.pause" icon="icons/pause.svg"/>
    <image commandId="org.whitneypic.launch.step" icon="icons/step.svg"/>
    <image commandId="org.whitneypic.launch.resume" icon="icons/resume.svg"/>
    <image commandId="org.whitneypic.launch.stop" icon="icons/stop.svg"/>
  </extension>
  <extension point="org.eclipse.ui.services">
    <sourceProvider provider="org.whitneypic.launch.commands.ChosenRunState">
      <variable name="org.whitneypic.launch.runState" priorityLevel="workbench"/>
    </sourceProvider>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <!-- The platform binds Ctrl+F11 to this command, and handles it only along with its debugger's menus. -->
    <handler commandId="org.eclipse.debug.ui.commands.RunLast" class="org.whitneypic.launch.commands.RunHandler">
      <activeWhen>
        <or>
          <reference definitionId="org.whitneypic.launch.offered"/>
          <with variable="activePartId"><equals value="org.whitneypic.editor.case"/></with>
        </or>
      </activeWhen>
    </handler>
    <handler commandId="org.whitneypic.launch.pause" class="org.whitneypic.launch.commands.ControlHandler">
      <enabledWhen>
        <with variable="org.whitneypic.launch.runState">
          <or><equals value="STARTING"/><equals value="RUNNING"/></or>
        </with>
      </enabledWhen>
    </handler>
    <handler commandId="org.whitneypic.launch.step" class="org.whitneypic.launch.commands.ControlHandler">
      <enabledWhen>
        <with variable="org.whitneypic.launch.runState">
          <or><equals value="RUNNING"/><equals value="PAUSED"/></or>
        </with>
      </enabledWhen>
    </handler>
    <handler commandId="org.whitneypic.launch.resume" class="org.whitneypic.launch.commands.ControlHandler">
      <enabledWhen>
        <with variable="org.whitneypic.launch.runState">
          <equals value="PAUSED"/>
        </with>
      </enabledWhen>
    </handler>
    <handler commandId="org.whitneypic.launch.stop" class="org.whitneypic.launch.commands.ControlHandler">
      <enabledWhen>
        <with variable="org.whitneypic.launch.runState">
          <or><equals value="STARTING"/><equals value="RUNNING"/><equals value="PAUSED"/><equals value="STOPPABLE"/></or>
        </with>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.whitneypic.launch.pause" sequence="F7" contextId="org.whitneypic.launch.actionSet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.whitneypic.launch.step" sequence="F6" contextId="org.whitneypic.launch.actionSet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.whitneypic.launch.resume" sequence="F8" contextId="org.whitneypic.launch.actionSet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.whitneypic.launch.stop" sequence="M1+F2" contextId="org.whitneypic.launch.actionSet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=additions">
      <command commandId="org.eclipse.debug.ui.commands.RunLast" label="Run" mnemonic="R" icon="icons/run.svg">
        <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
      </command>
      <command commandId="org.whitneypic.launch.configure" mnemonic="n">
        <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
      </command>
      <command commandId="org.whitneypic.launch.sweep" mnemonic="e">
        <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
      </command>
      <separator name="org.whitneypic.launch.controls" visible="true"/>
      <command commandId="org.whitneypic.launch.pause" mnemonic="P">
        <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
      </command>
      <command commandId="org.whitneypic.launch.step" mnemonic="t">
        <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
      </command>
      <command commandId="org.whitneypic.launch.resume" mnemonic="m">
        <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
      </command>
      <command commandId="org.whitneypic.launch.stop" mnemonic="S">
        <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
      </command>
      <separator name="org.whitneypic.launch.folders" visible="true"/>
      <command commandId="org.whitneypic.launch.openFolder" mnemonic="O">
        <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
      </command>
      <command commandId="org.whitneypic.launch.openSweep" mnemonic="F">
        <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.open">
      <command commandId="org.whitneypic.launch.openSweep" label="Collect and Show Sweep" icon="icons/sweep.svg">
        <parameter name="org.whitneypic.launch.selected" value="true"/>
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IFolder">
              <test property="org.eclipse.core.resources.name" value="*.sweep"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <!-- The platform ignores a condition on the toolbar as a whole. -->
      <toolbar id="org.whitneypic.launch.toolbar" label="Run">
        <command id="org.whitneypic.launch.runButton" commandId="org.eclipse.debug.ui.commands.RunLast" label="Run"
            style="pulldown" icon="icons/run.svg" tooltip="Run the selected or edited case">
          <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
        </command>
        <command commandId="org.whitneypic.launch.pause" tooltip="Pause the chosen run">
          <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
        </command>
        <command commandId="org.whitneypic.launch.step" tooltip="Advance the chosen run by one time step">
          <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
        </command>
        <command commandId="org.whitneypic.launch.resume" tooltip="Let the chosen run go on">
          <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
        </command>
        <command commandId="org.whitneypic.launch.stop" tooltip="End the chosen run, and keep its results so far">
          <visibleWhen><reference definitionId="org.whitneypic.launch.offered"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.whitneypic.launch.runButton">
      <dynamic id="org.whitneypic.launch.recent" class="org.whitneypic.launch.commands.RecentLaunches"/>
      <separator name="org.whitneypic.launch.settings" visible="true"/>
      <command commandId="org.whitneypic.launch.configure"/>
      <command commandId="org.whitneypic.launch.sweep"/>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <separator name="org.whitneypic.launch.inEditor" visible="true"/>
      <menu id="org.whitneypic.launch.runAs" label="Run As" mnemonic="A" icon="icons/run.svg">
        <command commandId="org.whitneypic.launch.run" label="Whitney Case"/>
        <command commandId="org.whitneypic.launch.sweep" label="Whitney Sweep…"/>
        <command commandId="org.whitneypic.launch.configure"/>
        <visibleWhen>
          <with variable="activeEditorId">
            <equals value="org.whitneypic.editor.case"/>
          </with>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.whitneypic.launch.runs">
      <command commandId="org.whitneypic.launch.openFolder" tooltip="Open Run Folder…"/>
    </menuContribution>
  </extension>
</plugin>
