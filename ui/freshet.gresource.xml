<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/freshet/Freshet">
    <file>export-dialog.ui</file>
    <file>figures.ui</file>
    <file>finding-view.ui</file>
    <file>form.ui</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file>import-dialog.ui</file>
    <file>progress-view.ui</file>
    <file>question.ui</file>
    <file>report-pane.ui</file>
    <file>result-pane.ui</file>
    <file>section-row.ui</file>
    <file>settings-panel.ui</file>
    <file>status-view.ui</file>
    <file>table-editor.ui</file>
    <file>tables.ui</file>
    <file>welcome.ui</file>
    <file>window.ui</file>
    <file>style.css</file>
    <file alias="icons/scalable/apps/org.freshet.Freshet.svg">../icons/org.freshet.Freshet.svg</file>
    <file alias="icons/scalable/apps/org.freshet.Freshet-symbolic.svg">../icons/org.freshet.Freshet-symbolic.svg</file>
  </gresource>
</gresources>
