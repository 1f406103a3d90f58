<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.whitneypic.workbench.tests.foreign" name="Foreign"
        class="org.whitneypic.workbench.tests.ForeignPerspective"/>
  </extension>
</plugin>
