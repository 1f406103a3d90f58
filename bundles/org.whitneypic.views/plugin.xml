<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.whitneypic.views.category" name="Whitney"/>
    <view id="org.whitneypic.views.fields" name="Fields" icon="icons/fields.svg"
        category="org.whitneypic.views.category" class="org.whitneypic.views.fields.FieldsView"/>
    <view id="org.whitneypic.views.diagnostics" name="Diagnostics" icon="icons/diagnostics.svg"
        category="org.whitneypic.views.category" class="org.whitneypic.views.diagnostics.DiagnosticsView"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.whitneypic.views.fields?before=picture">
      <command commandId="org.whitneypic.launch.pause"/>
      <command commandId="org.whitneypic.launch.step"/>
      <command commandId="org.whitneypic.launch.resume"/>
      <command commandId="org.whitneypic.launch.stop"/>
    </menuContribution>
  </extension>
</plugin>
