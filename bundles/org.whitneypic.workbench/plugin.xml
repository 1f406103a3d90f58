<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.whitneypic.workbench.Startup"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.whitneypic.workbench.perspective" name="Design" icon="icons/design.svg"
        class="org.whitneypic.workbench.DesignPerspective">
      <description>Edit and launch Whitney cases.</description>
    </perspective>
    <perspective id="org.whitneypic.workbench.results" name="Results" icon="icons/results.svg"
        class="org.whitneypic.workbench.ResultsPerspective">
      <description>Watch the fields and diagnostics of Whitney runs.</description>
    </perspective>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.whitneypic.workbench.welcome" name="Whitney Examples" icon="icons/examples.svg"
        class="org.whitneypic.workbench.start.WelcomeEditor"/>
    <editor id="org.whitneypic.workbench.manual" name="Whitney Manual" icon="icons/manual.svg"
        class="org.whitneypic.workbench.manual.ManualEditor"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.whitneypic" name="Whitney"/>
    <wizard id="org.whitneypic.workbench.newCase" name="Case" category="org.whitneypic" project="true"
        icon="icons/new-case.svg" class="org.whitneypic.workbench.start.NewCaseWizard">
      <description>Create a case that is ready to run.</description>
    </wizard>
    <wizard id="org.whitneypic.workbench.newExample" name="Example" category="org.whitneypic" project="true"
        icon="icons/examples.svg" class="org.whitneypic.workbench.start.NewExampleWizard">
      <description>Make your own copy of an example.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.whitneypic.workbench.category" name="Whitney Workbench"/>
    <command id="org.whitneypic.workbench.newCase" name="New Case" categoryId="org.whitneypic.workbench.category"
        description="Create a case that is ready to run"
        defaultHandler="org.whitneypic.workbench.start.WizardHandler:org.whitneypic.workbench.newCase"/>
    <command id="org.whitneypic.workbench.newExample" name="New Example" categoryId="org.whitneypic.workbench.category"
        description="Make your own copy of an example"
        defaultHandler="org.whitneypic.workbench.start.WizardHandler:org.whitneypic.workbench.newExample"/>
    <command id="org.whitneypic.workbench.open" name="Open Case" categoryId="org.whitneypic.workbench.category"
        description="Open a case from any folder" defaultHandler="org.whitneypic.workbench.files.OpenHandler"/>
    <command id="org.whitneypic.workbench.showExamples" name="Examples" categoryId="org.whitneypic.workbench.category"
        description="Show the examples"
        defaultHandler="org.whitneypic.workbench.ShowPageHandler:org.whitneypic.workbench.welcome"/>
    <command id="org.whitneypic.workbench.showManual" name="Manual" categoryId="org.whitneypic.workbench.category"
        description="Show the manual"
        defaultHandler="org.whitneypic.workbench.ShowPageHandler:org.whitneypic.workbench.manual"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.whitneypic.workbench.newCase" icon="icons/new-case.svg"/>
    <image commandId="org.whitneypic.workbench.newExample" icon="icons/examples.svg"/>
    <image commandId="org.whitneypic.workbench.open" icon="icons/open.svg"/>
    <image commandId="org.whitneypic.workbench.showExamples" icon="icons/examples.svg"/>
    <image commandId="org.whitneypic.workbench.showManual" icon="icons/manual.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.whitneypic.workbench.showExamples" label="Whitney Examples" mnemonic="E"/>
      <command commandId="org.whitneypic.workbench.showManual" label="Whitney Manual" mnemonic="M"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
