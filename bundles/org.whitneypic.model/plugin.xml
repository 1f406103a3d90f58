<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:whitney:case:1" class="org.whitneypic.model.pic.PicPackage" genModel="model/pic.genmodel"/>
  </extension>
</plugin>
