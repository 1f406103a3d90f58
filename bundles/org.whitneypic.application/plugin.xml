<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.whitneypic.application.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Whitney" application="org.whitneypic.application.workbench">
      <property name="appName" value="Whitney"/>
      <property name="windowImages" value="icons/whitney16.svg,icons/whitney32.svg,icons/whitney128.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.whitneypic.application.AboutHandler">
      <!-- Any condition outranks the platform's handler. -->
      <activeWhen><with variable="activeWorkbenchWindow"><instanceof value="java.lang.Object"/></with></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=fileStart">
      <command commandId="org.whitneypic.workbench.newCase" label="New Case..." mnemonic="N"/>
      <command commandId="org.whitneypic.workbench.newExample" label="New Example..." mnemonic="E"/>
      <command commandId="org.whitneypic.workbench.open" label="Open..." mnemonic="O"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.whitneypic.application.file?after=fileStart">
      <command commandId="org.whitneypic.workbench.newCase" label="New Case" tooltip="New Case"/>
      <command commandId="org.whitneypic.workbench.showExamples"/>
      <command commandId="org.whitneypic.workbench.open"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.whitneypic.application.keys" name="Whitney"
        parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.whitneypic.workbench.newCase" schemeId="org.whitneypic.application.keys"/>
    <key sequence="M1+O" commandId="org.whitneypic.workbench.open" schemeId="org.whitneypic.application.keys"/>
    <key sequence="F1" commandId="org.whitneypic.workbench.showManual" schemeId="org.whitneypic.application.keys"/>
  </extension>

  <!-- What the platform's bundles bring for programmers is bound to an activity that is never enabled. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.whitneypic.application.hidden" name="Programming">
      <enabledWhen><not><and/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.whitneypic.application.hidden"
        pattern="org\.eclipse\.(team|compare|ltk|ui\.ide\.application)[^/]*/.*"/>
    <activityPatternBinding activityId="org.whitneypic.application.hidden"
        pattern="org\.eclipse\.debug\.ui/(?!.*(RunLast|contextualLaunch\.run|launchGroup\.run)).*"/>
    <activityPatternBinding activityId="org.whitneypic.application.hidden"
        pattern="org\.eclipse\.debug\.core/.*GroupLaunchConfigurationType"/>
    <activityPatternBinding activityId="org.whitneypic.application.hidden"
        pattern=".*/org\.eclipse\..*\.preferencePages\.(?!(Workbench|Editors|AutoSave|Views|ColorsAndFonts|Keys|GeneralTextEditor)$).*"/>
    <activityPatternBinding activityId="org.whitneypic.application.hidden"
        pattern=".*/org\.eclipse\.ui\.views\.(BookmarkView|TaskList|AllMarkersView|minimap\..*)"/>
    <activityPatternBinding activityId="org.whitneypic.application.hidden"
        pattern=".*/org\.eclipse\.ui\.(propertypages\.project\..*|internal\.introview|.*AnsiConsolePreferencePage)"/>
    <activityPatternBinding activityId="org.whitneypic.application.hidden"
        pattern=".*/org\.eclipse\..*([wW]orkingSet|WorkManagement|GotoActions|UntitledTextFile|endsWithClass).*"/>
    <activityPatternBinding activityId="org.whitneypic.application.hidden"
        pattern=".*/org\.eclipse\.ui\..*([aA]ctionSet|BookmarkRulerAction|TaskRulerAction).*"/>
  </extension>
</plugin>
