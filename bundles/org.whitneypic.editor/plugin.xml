<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.whitneypic.editor.caseType" name="Whitney Case" base-type="org.eclipse.core.runtime.text"
        file-extensions="wpic" default-charset="UTF-8" priority="high"/>
    <content-type id="org.whitneypic.editor.meshType" name="Mesh" priority="high"
        file-extensions="msh,msh2,msh4,node,ele,mesh,meshb,vtk,vtu,vol,mphtxt,inp,bdf,nas,unv,step,stp"/>
    <!-- As text, a script is never handed to the system's editor, which may be Gmsh and would run it. -->
    <content-type id="org.whitneypic.editor.geoType" name="Gmsh Script" base-type="org.eclipse.core.runtime.text"
        file-extensions="geo"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.whitneypic.editor.case" name="Case Editor" icon="icons/case.svg" default="true"
        class="org.whitneypic.editor.CaseEditor" contributorClass="org.whitneypic.editor.CaseEditorContributor">
      <contentTypeBinding contentTypeId="org.whitneypic.editor.caseType"/>
    </editor>
    <editor id="org.whitneypic.editor.mesh" name="Mesh Viewer" icon="icons/mesh.svg" default="true"
        class="org.whitneypic.editor.MeshEditor">
      <contentTypeBinding contentTypeId="org.whitneypic.editor.meshType"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.whitneypic.editor.gmsh" name="Gmsh" class="org.whitneypic.editor.GmshPreferences"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.whitneypic.editor.problem" name="Case Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
    <attribute name="element"/>
    <attribute name="feature"/>
  </extension>
</plugin>
