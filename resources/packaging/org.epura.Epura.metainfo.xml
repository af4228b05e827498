<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.epura.Epura</id>
  <name>Epura</name>
  <summary>Turn a mesh into correct, to-scale views and drawings</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Epura shows a mesh in every classical projection and removes hidden lines exactly. It makes
      dimensioned engineering sheets, floor plans, sections and rendered stills, and writes them as SVG,
      PDF, DXF and PNG.
    </p>
  </description>
  <launchable type="desktop-id">org.epura.Epura.desktop</launchable>
  <provides>
    <binary>epura</binary>
    <mediatype>application/x-epura</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
