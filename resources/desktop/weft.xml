<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="image/x-weft">
    <comment>Weft texture</comment>
    <comment xml:lang="de">Weft-Textur</comment>
    <comment xml:lang="es">Textura de Weft</comment>
    <comment xml:lang="zh_CN">Weft 纹理</comment>
    <icon name="weft"/>
    <glob pattern="*.weft"/>
    <magic>
      <match type="string" offset="0" value="WEFT\r\n\x1a\n"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-weft-project">
    <comment>Weft project</comment>
    <comment xml:lang="de">Weft-Projekt</comment>
    <comment xml:lang="es">Proyecto de Weft</comment>
    <comment xml:lang="zh_CN">Weft 项目</comment>
    <sub-class-of type="application/json"/>
    <icon name="weft"/>
    <glob pattern="*.weftproj"/>
  </mime-type>
</mime-info>
