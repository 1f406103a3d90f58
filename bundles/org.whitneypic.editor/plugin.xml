<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.whitneypic.editor.caseType" name="Whitney Case" base-type="org.eclipse.core.runtime.text"
        file-extensions="wpic" default-charset="UTF-8" priority="high"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.whitneypic.editor.case" name="Case Editor" icon="icons/case.svg" default="true"
        class="org.whitneypic.editor.CaseEditor" contributorClass="org.whitneypic.editor.CaseEditorContributor">
      <contentTypeBinding contentTypeId="org.whitneypic.editor.caseType"/>
    </editor>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.whitneypic.editor.problem" name="Case Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
    <attribute name="element"/>
    <attribute name="feature"/>
  </extension>
</plugin>
