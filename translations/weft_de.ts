<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en_GB">
<context>
    <name>weft</name>
    <message>
        <source>it is not from an export, so it is not replaced; choose another folder</source>
        <extracomment>app/export</extracomment>
        <translation>stammt nicht aus einem Export und wird daher nicht ersetzt; wählen Sie einen anderen Ordner</translation>
    </message>
    <message>
        <source>OpenGL (GLSL)</source>
        <extracomment>app/export</extracomment>
        <translation>OpenGL (GLSL)</translation>
    </message>
    <message>
        <source>Direct3D, Unity and Unreal (HLSL)</source>
        <extracomment>app/export</extracomment>
        <translation>Direct3D, Unity und Unreal (HLSL)</translation>
    </message>
    <message>
        <source>Vulkan (GLSL 4.50)</source>
        <extracomment>app/export</extracomment>
        <translation>Vulkan (GLSL 4.50)</translation>
    </message>
    <message>
        <source>WebGL and three.js</source>
        <extracomment>app/export</extracomment>
        <translation>WebGL und three.js</translation>
    </message>
    <message>
        <source>The payload, its GLSL decoder and a small C++ program that draws it.</source>
        <extracomment>app/export</extracomment>
        <translation>Die Nutzdaten, ihr GLSL-Decoder und ein kleines C++-Programm, das sie zeichnet.</translation>
    </message>
    <message>
        <source>The payload, its decoder as an HLSL include, and each engine&apos;s import settings.</source>
        <extracomment>app/export</extracomment>
        <translation>Die Nutzdaten, ihr Decoder als HLSL-Include und die Importeinstellungen jeder Engine.</translation>
    </message>
    <message>
        <source>The payload, its decoder for Vulkan, and the steps to bind it.</source>
        <extracomment>app/export</extracomment>
        <translation>Die Nutzdaten, ihr Decoder für Vulkan und die Schritte zum Einbinden.</translation>
    </message>
    <message>
        <source>A page that shows the texture, a JavaScript loader and a three.js helper.</source>
        <extracomment>app/export</extracomment>
        <translation>Eine Seite, die die Textur zeigt, ein JavaScript-Lader und ein Hilfsmodul für three.js.</translation>
    </message>
    <message>
        <source>%1 is a hardware format and needs no export: give the engine its DDS or KTX2 file</source>
        <extracomment>app/export</extracomment>
        <translation>%1 ist ein Hardwareformat und braucht keinen Export: Geben Sie der Engine die DDS- oder KTX2-Datei</translation>
    </message>
    <message>
        <source>there is not enough memory for it</source>
        <extracomment>app/project</extracomment>
        <translation>der Arbeitsspeicher reicht dafür nicht</translation>
    </message>
    <message>
        <source>it and %1 would both be written to %2; rename or remove one of them</source>
        <extracomment>app/project</extracomment>
        <translation>diese Datei und %1 würden beide nach %2 geschrieben; benennen Sie eine um oder entfernen Sie sie</translation>
    </message>
    <message>
        <source>its output, %1, would replace a source</source>
        <extracomment>app/project</extracomment>
        <translation>die Ausgabe %1 würde eine Quelldatei ersetzen</translation>
    </message>
    <message>
        <source>Written</source>
        <extracomment>app/project</extracomment>
        <translation>Geschrieben</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <extracomment>app/project</extracomment>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Failed</source>
        <extracomment>app/project</extracomment>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <extracomment>app/project
----------
core/hardware</extracomment>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>exact</source>
        <extracomment>app/project</extracomment>
        <translation>exakt</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <extracomment>app/project</extracomment>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Weft batch report</source>
        <extracomment>app/project</extracomment>
        <translation>Weft-Stapelbericht</translation>
    </message>
    <message>
        <source>Written: %1. Unchanged: %2. Failed: %3.</source>
        <extracomment>app/project</extracomment>
        <translation>Geschrieben: %1. Unverändert: %2. Fehlgeschlagen: %3.</translation>
    </message>
    <message>
        <source>Video memory: %1 of a budget of %2.</source>
        <extracomment>app/project</extracomment>
        <translation>Grafikspeicher: %1 bei einem Budget von %2.</translation>
    </message>
    <message>
        <source>Video memory: %1.</source>
        <extracomment>app/project</extracomment>
        <translation>Grafikspeicher: %1.</translation>
    </message>
    <message>
        <source>Texture</source>
        <extracomment>app/project</extracomment>
        <translation>Textur</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>app/project</extracomment>
        <translation>Status</translation>
    </message>
    <message>
        <source>Codec</source>
        <extracomment>app/project</extracomment>
        <translation>Codec</translation>
    </message>
    <message>
        <source>Size</source>
        <extracomment>app/project</extracomment>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Memory</source>
        <extracomment>app/project</extracomment>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Bits per texel</source>
        <extracomment>app/project
----------
core/wavelet</extracomment>
        <translation>Bit pro Texel</translation>
    </message>
    <message>
        <source>PSNR</source>
        <extracomment>app/project</extracomment>
        <translation>PSNR</translation>
    </message>
    <message>
        <source>Largest error</source>
        <extracomment>app/project</extracomment>
        <translation>Größter Fehler</translation>
    </message>
    <message>
        <source>Notes</source>
        <extracomment>app/project</extracomment>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>a budget of %1 is too small: these textures need at least %2 (%3 bytes)</source>
        <extracomment>app/project</extracomment>
        <translation>ein Budget von %1 ist zu klein: Diese Texturen brauchen mindestens %2 (%3 Byte)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a size such as 4096, 512KiB or 64MiB</source>
        <extracomment>app/project</extracomment>
        <translation>„%1“ ist keine Größe wie 4096, 512KiB oder 64MiB</translation>
    </message>
    <message>
        <source>cannot read the folder: %1</source>
        <extracomment>app/project</extracomment>
        <translation>der Ordner kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>line %1: the text is not valid Unicode; save the file as UTF-8</source>
        <extracomment>app/project</extracomment>
        <translation>Zeile %1: Der Text ist kein gültiges Unicode; speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>line %1: not valid JSON: %2</source>
        <extracomment>app/project</extracomment>
        <translation>Zeile %1: kein gültiges JSON: %2</translation>
    </message>
    <message>
        <source>line %1: values are nested too deeply</source>
        <extracomment>app/project</extracomment>
        <translation>Zeile %1: Die Werte sind zu tief verschachtelt</translation>
    </message>
    <message>
        <source>line %1, %2: it is given twice</source>
        <extracomment>app/project</extracomment>
        <translation>Zeile %1, %2: doppelt angegeben</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <extracomment>app/project
----------
core/container
----------
core/io</extracomment>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <extracomment>app/project</extracomment>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>a number</source>
        <extracomment>app/project</extracomment>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a whole number from 1 up</source>
        <extracomment>app/project</extracomment>
        <translation>eine ganze Zahl ab 1</translation>
    </message>
    <message>
        <source>a list in square brackets</source>
        <extracomment>app/project</extracomment>
        <translation>eine Liste in eckigen Klammern</translation>
    </message>
    <message>
        <source>an object in curly brackets</source>
        <extracomment>app/project</extracomment>
        <translation>ein Objekt in geschweiften Klammern</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing</source>
        <extracomment>app/project</extracomment>
        <translation>&quot;%1&quot; fehlt</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not one of %2</source>
        <extracomment>app/project
----------
core/base</extracomment>
        <translation>„%1“ ist keiner der Werte %2</translation>
    </message>
    <message>
        <source>not the right kind of file: it does not say &quot;format&quot;: &quot;%1&quot;</source>
        <extracomment>app/project</extracomment>
        <translation>falsche Art von Datei: Die Angabe &quot;format&quot;: &quot;%1&quot; fehlt</translation>
    </message>
    <message>
        <source>version %1 is from a newer Weft; this one reads up to version %2</source>
        <extracomment>app/project</extracomment>
        <translation>Version %1 stammt von einem neueren Weft; dieses liest bis Version %2</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <extracomment>app/project</extracomment>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>line %1, %2: %3</source>
        <extracomment>app/project</extracomment>
        <translation>Zeile %1, %2: %3</translation>
    </message>
    <message>
        <source>expected %1, not %2</source>
        <extracomment>app/project</extracomment>
        <translation>erwartet wird %1, nicht %2</translation>
    </message>
    <message>
        <source>a preset needs a name</source>
        <extracomment>app/project</extracomment>
        <translation>eine Vorgabe braucht einen Namen</translation>
    </message>
    <message>
        <source>another preset is also called &apos;%1&apos;</source>
        <extracomment>app/project</extracomment>
        <translation>eine andere Vorgabe heißt ebenfalls „%1“</translation>
    </message>
    <message>
        <source>Balanced</source>
        <extracomment>app/project</extracomment>
        <translation>Ausgewogen</translation>
    </message>
    <message>
        <source>Hard to tell from the original, in as little memory as that takes.</source>
        <extracomment>app/project</extracomment>
        <translation>Kaum vom Original zu unterscheiden, mit so wenig Speicher wie dafür nötig.</translation>
    </message>
    <message>
        <source>High quality</source>
        <extracomment>app/project</extracomment>
        <translation>Hohe Qualität</translation>
    </message>
    <message>
        <source>For surfaces that fill the screen, where even faint errors would show.</source>
        <extracomment>app/project</extracomment>
        <translation>Für bildschirmfüllende Flächen, auf denen selbst schwache Fehler auffallen.</translation>
    </message>
    <message>
        <source>Small</source>
        <extracomment>app/project</extracomment>
        <translation>Klein</translation>
    </message>
    <message>
        <source>The best picture in 2 bits a texel, a sixteenth of the uncompressed size.</source>
        <extracomment>app/project</extracomment>
        <translation>Das beste Bild mit 2 Bit pro Texel, einem Sechzehntel der unkomprimierten Größe.</translation>
    </message>
    <message>
        <source>Crisp art</source>
        <extracomment>app/project</extracomment>
        <translation>Scharfe Grafik</translation>
    </message>
    <message>
        <source>No texel strays far, which suits interface art, text and masks.</source>
        <extracomment>app/project</extracomment>
        <translation>Kein Texel weicht stark ab; gut für UI-Grafik, Text und Masken.</translation>
    </message>
    <message>
        <source>Lossless</source>
        <extracomment>app/project</extracomment>
        <translation>Verlustfrei</translation>
    </message>
    <message>
        <source>Every texel comes back exactly.</source>
        <extracomment>app/project</extracomment>
        <translation>Jedes Texel bleibt exakt erhalten.</translation>
    </message>
    <message>
        <source>Cheap shader</source>
        <extracomment>app/project</extracomment>
        <translation>Sparsamer Shader</translation>
    </message>
    <message>
        <source>Only decoders that read little, for textures that cover much of the screen.</source>
        <extracomment>app/project</extracomment>
        <translation>Nur Decoder mit wenigen Zugriffen, für Texturen, die viel vom Bildschirm bedecken.</translation>
    </message>
    <message>
        <source>Desktop hardware</source>
        <extracomment>app/project</extracomment>
        <translation>Desktop-Hardware</translation>
    </message>
    <message>
        <source>A DDS file in a BC format, which desktop GPUs read without a shader.</source>
        <extracomment>app/project</extracomment>
        <translation>Eine DDS-Datei in einem BC-Format, das Desktop-GPUs ohne Shader lesen.</translation>
    </message>
    <message>
        <source>Mobile hardware</source>
        <extracomment>app/project</extracomment>
        <translation>Mobil-Hardware</translation>
    </message>
    <message>
        <source>A KTX2 file in ASTC, which phone GPUs read without a shader.</source>
        <extracomment>app/project</extracomment>
        <translation>Eine KTX2-Datei in ASTC, das Smartphone-GPUs ohne Shader lesen.</translation>
    </message>
    <message>
        <source>expected the path of an image</source>
        <extracomment>app/project</extracomment>
        <translation>erwartet wird der Pfad eines Bildes</translation>
    </message>
    <message>
        <source>expected &quot;lossless&quot; or an object with one of bpp, psnr and max_error</source>
        <extracomment>app/project</extracomment>
        <translation>erwartet wird &quot;lossless&quot; oder ein Objekt mit einem der Felder bpp, psnr und max_error</translation>
    </message>
    <message>
        <source>a name is not valid UTF-8</source>
        <extracomment>app/project</extracomment>
        <translation>ein Name ist kein gültiges UTF-8</translation>
    </message>
    <message>
        <source>a plot&apos;s name must end in .png, .pdf or .csv</source>
        <extracomment>app/viewer</extracomment>
        <translation>der Name eines Diagramms muss auf .png, .pdf oder .csv enden</translation>
    </message>
    <message>
        <source>there is too little memory</source>
        <extracomment>app/viewer
----------
gpu/view</extracomment>
        <translation>der Arbeitsspeicher reicht nicht</translation>
    </message>
    <message>
        <source>the sizes differ: %1×%2 and %3×%4</source>
        <extracomment>core/analysis</extracomment>
        <translation>die Größen unterscheiden sich: %1×%2 und %3×%4</translation>
    </message>
    <message>
        <source>%1 dB is out of reach, and this is the nearest</source>
        <extracomment>core/analysis</extracomment>
        <translation>%1 dB sind nicht erreichbar; dies kommt am nächsten</translation>
    </message>
    <message>
        <source>no codec can hold this texture</source>
        <extracomment>core/analysis</extracomment>
        <translation>kein Codec kann diese Textur aufnehmen</translation>
    </message>
    <message>
        <source>the shader cannot stay within %1 fetches a sample: %2 needs %3</source>
        <extracomment>core/analysis</extracomment>
        <translation>der Shader kommt nicht mit %1 Zugriffen pro Abtastung aus: %2 braucht %3</translation>
    </message>
    <message>
        <source>%1 bpp cannot be met: the least is %2 bpp, with %3</source>
        <extracomment>core/analysis</extracomment>
        <translation>%1 bpp sind nicht erreichbar: Das Minimum sind %2 bpp, mit %3</translation>
    </message>
    <message>
        <source>an error of at most %1 cannot be met: the least is %2, with %3</source>
        <extracomment>core/analysis</extracomment>
        <translation>ein Fehler von höchstens %1 ist nicht erreichbar: Das Minimum ist %2, mit %3</translation>
    </message>
    <message>
        <source>the texture cannot be kept exactly: the least error is %1, with %2</source>
        <extracomment>core/analysis</extracomment>
        <translation>die Textur lässt sich nicht exakt erhalten: Der kleinste Fehler ist %1, mit %2</translation>
    </message>
    <message>
        <source>%1 dB cannot be met: the most is %2 dB, with %3</source>
        <extracomment>core/analysis</extracomment>
        <translation>%1 dB sind nicht erreichbar: Das Maximum sind %2 dB, mit %3</translation>
    </message>
    <message>
        <source>a .%1 file cannot hold %2; write a .%3 file</source>
        <extracomment>core/analysis</extracomment>
        <translation>eine .%1-Datei kann %2 nicht aufnehmen; schreiben Sie eine .%3-Datei</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>core/analysis
----------
core/base
----------
core/codec</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>none of the codecs has a setting &apos;%1&apos;</source>
        <extracomment>core/analysis</extracomment>
        <translation>keiner der Codecs hat eine Einstellung „%1“</translation>
    </message>
    <message>
        <source>an alpha cut-off must be above 0 and below 1, not %1</source>
        <extracomment>core/analysis</extracomment>
        <translation>eine Alpha-Schwelle muss über 0 und unter 1 liegen, nicht bei %1</translation>
    </message>
    <message>
        <source>a limit on fetches must be at least 1, not %1</source>
        <extracomment>core/analysis</extracomment>
        <translation>eine Grenze für Zugriffe muss mindestens 1 sein, nicht %1</translation>
    </message>
    <message>
        <source>there is no curve &apos;%1&apos;; there are %2</source>
        <extracomment>core/analysis</extracomment>
        <translation>es gibt keine Kurve „%1“; vorhanden sind %2</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <extracomment>core/api
----------
core/io</extracomment>
        <translation>kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>it is not a .weft file</source>
        <extracomment>core/api
----------
core/container</extracomment>
        <translation>dies ist keine .weft-Datei</translation>
    </message>
    <message>
        <source>%1 has no overlay &apos;%2&apos;</source>
        <extracomment>core/codec</extracomment>
        <translation>%1 hat keine Überlagerung „%2“</translation>
    </message>
    <message>
        <source>there is no codec &apos;%1&apos;; there are %2</source>
        <extracomment>core/codec</extracomment>
        <translation>es gibt keinen Codec „%1“; vorhanden sind %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>core/codec
----------
core/hardware
----------
core/wavelet</extracomment>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;</source>
        <extracomment>core/codec</extracomment>
        <translation>es gibt keine Einstellung „%1“</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; there are %2</source>
        <extracomment>core/codec</extracomment>
        <translation>es gibt keine Einstellung „%1“; vorhanden sind %2</translation>
    </message>
    <message>
        <source>%1 cannot be &apos;%2&apos;; it takes %3</source>
        <extracomment>core/codec</extracomment>
        <translation>%1 kann nicht „%2“ sein; zulässig: %3</translation>
    </message>
    <message>
        <source>a size must be above 0 and at most a million bpp, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>eine Größe muss über 0 und bei höchstens einer Million bpp liegen, nicht bei %1</translation>
    </message>
    <message>
        <source>a PSNR must be above 0 and at most 1000 dB, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>ein PSNR muss über 0 und bei höchstens 1000 dB liegen, nicht bei %1</translation>
    </message>
    <message>
        <source>an error bound must be from 0 to 255, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>eine Fehlerschranke muss zwischen 0 und 255 liegen, nicht bei %1</translation>
    </message>
    <message>
        <source>a texture of %1×%2 cannot have %3 levels</source>
        <extracomment>core/container</extracomment>
        <translation>eine Textur mit %1×%2 kann nicht %3 Stufen haben</translation>
    </message>
    <message>
        <source>it is a cube map, an array or a volume</source>
        <extracomment>core/container</extracomment>
        <translation>sie ist eine Cubemap, ein Array oder ein Volumen</translation>
    </message>
    <message>
        <source>its format is not unsigned BC1, BC3, BC4 or BC5</source>
        <extracomment>core/container</extracomment>
        <translation>ihr Format ist nicht vorzeichenloses BC1, BC3, BC4 oder BC5</translation>
    </message>
    <message>
        <source>its header has the wrong length</source>
        <extracomment>core/container</extracomment>
        <translation>ihr Header hat die falsche Länge</translation>
    </message>
    <message>
        <source>it has %1 bytes, and its header says %2</source>
        <extracomment>core/container</extracomment>
        <translation>sie hat %1 Byte, ihr Header nennt aber %2</translation>
    </message>
    <message>
        <source>its swizzle is not valid</source>
        <extracomment>core/container</extracomment>
        <translation>ihre Kanalzuordnung ist ungültig</translation>
    </message>
    <message>
        <source>version %1</source>
        <extracomment>core/container
----------
core/io</extracomment>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>its signature is altered, as by a transfer in text mode</source>
        <extracomment>core/container
----------
core/io</extracomment>
        <translation>ihre Signatur ist verändert, etwa durch eine Übertragung im Textmodus</translation>
    </message>
    <message>
        <source>it is supercompressed</source>
        <extracomment>core/container</extracomment>
        <translation>sie ist superkomprimiert</translation>
    </message>
    <message>
        <source>its format is not unsigned BC1, BC3, BC4, BC5 or 2D ASTC</source>
        <extracomment>core/container</extracomment>
        <translation>ihr Format ist nicht vorzeichenloses BC1, BC3, BC4, BC5 oder 2D-ASTC</translation>
    </message>
    <message>
        <source>its data format descriptor disagrees with its format</source>
        <extracomment>core/container</extracomment>
        <translation>ihr Datenformat-Deskriptor widerspricht ihrem Format</translation>
    </message>
    <message>
        <source>level %1 should have %2 bytes, and its index disagrees</source>
        <extracomment>core/container</extracomment>
        <translation>Stufe %1 müsste %2 Byte haben, der Index sagt aber etwas anderes</translation>
    </message>
    <message>
        <source>level %1 is not where it belongs</source>
        <extracomment>core/container</extracomment>
        <translation>Stufe %1 liegt nicht an ihrem Platz</translation>
    </message>
    <message>
        <source>it is not a .weft file, nor DDS or KTX2</source>
        <extracomment>core/container</extracomment>
        <translation>dies ist weder eine .weft- noch eine DDS- oder KTX2-Datei</translation>
    </message>
    <message>
        <source>a .%1 file cannot hold %2</source>
        <extracomment>core/container</extracomment>
        <translation>eine .%1-Datei kann %2 nicht aufnehmen</translation>
    </message>
    <message>
        <source>the name must end in .weft, .dds or .ktx2</source>
        <extracomment>core/container</extracomment>
        <translation>der Name muss auf .weft, .dds oder .ktx2 enden</translation>
    </message>
    <message>
        <source>the payload&apos;s header is not valid</source>
        <extracomment>core/container</extracomment>
        <translation>der Header der Nutzdaten ist ungültig</translation>
    </message>
    <message>
        <source>the payload would pass %1×%1 texels; this image can have at most %2 bpp</source>
        <extracomment>core/container</extracomment>
        <translation>die Nutzdaten wären größer als %1×%1 Texel; dieses Bild kann höchstens %2 bpp haben</translation>
    </message>
    <message>
        <source>a payload cannot be %1×%2</source>
        <extracomment>core/container</extracomment>
        <translation>Nutzdaten können nicht %1×%2 groß sein</translation>
    </message>
    <message>
        <source>its codec, number %1, is unknown; a newer version of Weft may open it</source>
        <extracomment>core/container</extracomment>
        <translation>ihr Codec mit der Nummer %1 ist unbekannt; eine neuere Version von Weft kann sie vielleicht öffnen</translation>
    </message>
    <message>
        <source>there is no level %1: the last is %2</source>
        <extracomment>core/container</extracomment>
        <translation>es gibt keine Stufe %1: Die letzte ist %2</translation>
    </message>
    <message>
        <source>the file is cut short inside its header</source>
        <extracomment>core/container</extracomment>
        <translation>die Datei bricht mitten im Header ab</translation>
    </message>
    <message>
        <source>it has format version %1, from a newer Weft; this one reads up to version %2</source>
        <extracomment>core/container</extracomment>
        <translation>sie hat die Formatversion %1 eines neueren Weft; dieses liest bis Version %2</translation>
    </message>
    <message>
        <source>the file&apos;s header is damaged</source>
        <extracomment>core/container</extracomment>
        <translation>der Header der Datei ist beschädigt</translation>
    </message>
    <message>
        <source>the file is cut short: it has %1 of %2 bytes</source>
        <extracomment>core/container</extracomment>
        <translation>die Datei ist abgeschnitten: Sie hat %1 von %2 Byte</translation>
    </message>
    <message>
        <source>the file is damaged: it has %1 bytes, and its header says %2</source>
        <extracomment>core/container</extracomment>
        <translation>die Datei ist beschädigt: Sie hat %1 Byte, ihr Header nennt aber %2</translation>
    </message>
    <message>
        <source>the file is damaged: its checksum does not match</source>
        <extracomment>core/container</extracomment>
        <translation>die Datei ist beschädigt: Ihre Prüfsumme stimmt nicht</translation>
    </message>
    <message>
        <source>Gives each 8×8 cell only the bits that its detail needs, mips included; takes the least memory, and has a costly shader.</source>
        <extracomment>core/dct</extracomment>
        <translation>Gibt jeder 8×8-Zelle nur die Bits, die ihre Details brauchen, Mips inbegriffen; braucht am wenigsten Speicher, hat aber einen aufwendigen Shader.</translation>
    </message>
    <message>
        <source>Spare smooth areas</source>
        <extracomment>core/dct</extracomment>
        <translation>Glatte Flächen schonen</translation>
    </message>
    <message>
        <source>Moves bits from busy areas, which hide errors, to smooth ones, which show them. 0 gives the highest PSNR, and 1 the highest SSIM.</source>
        <extracomment>core/dct</extracomment>
        <translation>Verlagert Bits von unruhigen Bereichen, die Fehler verbergen, zu glatten, die sie zeigen. 0 ergibt das höchste PSNR, 1 das höchste SSIM.</translation>
    </message>
    <message>
        <source>Most symbols in a cell</source>
        <extracomment>core/dct</extracomment>
        <translation>Höchstzahl Symbole je Zelle</translation>
    </message>
    <message>
        <source>The shader reads a cell&apos;s symbols one by one, so this caps the time of the slowest sample. Lower values blur the busiest cells; 256 is no limit.</source>
        <extracomment>core/dct</extracomment>
        <translation>Der Shader liest die Symbole einer Zelle nacheinander; dies begrenzt also die Dauer der langsamsten Abtastung. Kleinere Werte zeichnen die detailreichsten Zellen weich; 256 heißt unbegrenzt.</translation>
    </message>
    <message>
        <source>Bits per cell</source>
        <extracomment>core/dct</extracomment>
        <translation>Bit pro Zelle</translation>
    </message>
    <message>
        <source>Where the memory goes: black for a cell that costs nothing, then blue, red and yellow, up to white for the dearest.</source>
        <extracomment>core/dct</extracomment>
        <translation>Wohin der Speicher geht: Schwarz für eine Zelle, die nichts kostet, dann Blau, Rot und Gelb bis Weiß für die teuerste.</translation>
    </message>
    <message>
        <source>Transforms</source>
        <extracomment>core/dct</extracomment>
        <translation>Transformationen</translation>
    </message>
    <message>
        <source>Blue cells are coded as waves, yellow ones as hard edges, and black ones are flat.</source>
        <extracomment>core/dct</extracomment>
        <translation>Blaue Zellen sind als Wellen codiert, gelbe als harte Kanten, und schwarze sind einfarbig.</translation>
    </message>
    <message>
        <source>the payload is damaged: its header is not one that dct writes</source>
        <extracomment>core/dct</extracomment>
        <translation>die Nutzdaten sind beschädigt: Ihr Header stammt nicht von dct</translation>
    </message>
    <message>
        <source>the payload is damaged: level %1 is not where it should be</source>
        <extracomment>core/dct
----------
core/fractal
----------
core/nodal</extracomment>
        <translation>die Nutzdaten sind beschädigt: Stufe %1 liegt nicht an ihrem Platz</translation>
    </message>
    <message>
        <source>the payload is damaged: it is too short for its size</source>
        <extracomment>core/dct
----------
core/fractal
----------
core/nodal</extracomment>
        <translation>die Nutzdaten sind beschädigt: Sie sind für ihre Bildgröße zu kurz</translation>
    </message>
    <message>
        <source>Cells (%)</source>
        <extracomment>core/dct</extracomment>
        <translation>Zellen (%)</translation>
    </message>
    <message>
        <source>Quantiser step</source>
        <extracomment>core/dct</extracomment>
        <translation>Quantisierungsschritt</translation>
    </message>
    <message>
        <source>Bits in a cell, on average</source>
        <extracomment>core/dct</extracomment>
        <translation>Bit pro Zelle im Mittel</translation>
    </message>
    <message>
        <source>Symbols in a cell, on average</source>
        <extracomment>core/dct</extracomment>
        <translation>Symbole pro Zelle im Mittel</translation>
    </message>
    <message>
        <source>Empty cells (%)</source>
        <extracomment>core/dct</extracomment>
        <translation>Leere Zellen (%)</translation>
    </message>
    <message>
        <source>Hard-edged cells (%)</source>
        <extracomment>core/dct</extracomment>
        <translation>Zellen mit harten Kanten (%)</translation>
    </message>
    <message>
        <source>Levels that cost nothing</source>
        <extracomment>core/dct
----------
core/fractal</extracomment>
        <translation>Stufen, die nichts kosten</translation>
    </message>
    <message>
        <source>Symbols per cell</source>
        <extracomment>core/dct</extracomment>
        <translation>Symbole pro Zelle</translation>
    </message>
    <message>
        <source>Symbols</source>
        <extracomment>core/dct</extracomment>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>Bits</source>
        <extracomment>core/dct</extracomment>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Cell</source>
        <extracomment>core/dct</extracomment>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>(%1, %2) of level %3</source>
        <extracomment>core/dct
----------
core/fractal</extracomment>
        <translation>(%1, %2) in Stufe %3</translation>
    </message>
    <message>
        <source>Transform</source>
        <extracomment>core/dct</extracomment>
        <translation>Transformation</translation>
    </message>
    <message>
        <source>none: the cell is flat</source>
        <extracomment>core/dct</extracomment>
        <translation>keine: Die Zelle ist einfarbig</translation>
    </message>
    <message>
        <source>Haar, for hard edges</source>
        <extracomment>core/dct</extracomment>
        <translation>Haar, für harte Kanten</translation>
    </message>
    <message>
        <source>cosine</source>
        <extracomment>core/dct</extracomment>
        <translation>Kosinus</translation>
    </message>
    <message>
        <source>Read as</source>
        <extracomment>core/dct
----------
core/fractal</extracomment>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>the mean of %1×%1 texels</source>
        <extracomment>core/dct</extracomment>
        <translation>Mittelwert von %1×%1 Texeln</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <extracomment>core/dct</extracomment>
        <translation>Koeffizienten</translation>
    </message>
    <message>
        <source>Frequency: across + 8 × down</source>
        <extracomment>core/dct</extracomment>
        <translation>Frequenz: waagerecht + 8 × senkrecht</translation>
    </message>
    <message>
        <source>Axis %1</source>
        <extracomment>core/dct</extracomment>
        <translation>Achse %1</translation>
    </message>
    <message>
        <source>Repeats each block&apos;s own shape inside it, so one block gives three mip levels; cheap to sample, and good only for smooth images.</source>
        <extracomment>core/fractal</extracomment>
        <translation>Wiederholt in jedem Block dessen eigene Form, sodass ein Block drei Mip-Stufen ergibt; günstig abzutasten, aber nur für glatte Bilder gut.</translation>
    </message>
    <message>
        <source>Normal map detail</source>
        <extracomment>core/fractal</extracomment>
        <translation>Details der Normal-Map</translation>
    </message>
    <message>
        <source>X and Y can share a block, which keeps only the fine detail that they have in common, or have one each at twice the size. Automatic shares unless a target asks for more. Other textures ignore this.</source>
        <extracomment>core/fractal</extracomment>
        <translation>X und Y können sich einen Block teilen, der nur ihre gemeinsamen feinen Details bewahrt, oder bei doppelter Größe je einen eigenen haben. Automatisch teilt, sofern kein Ziel mehr verlangt. Für andere Texturen ohne Wirkung.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <extracomment>core/fractal
----------
core/hardware
----------
core/nodal
----------
core/runs
----------
core/wavelet</extracomment>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Shared by X and Y</source>
        <extracomment>core/fractal</extracomment>
        <translation>Gemeinsam für X und Y</translation>
    </message>
    <message>
        <source>Separate for X and Y</source>
        <extracomment>core/fractal</extracomment>
        <translation>Getrennt für X und Y</translation>
    </message>
    <message>
        <source>Scales</source>
        <extracomment>core/fractal</extracomment>
        <translation>Skalierungen</translation>
    </message>
    <message>
        <source>How strongly each quarter of a block repeats the block&apos;s shape: black not at all, then blue, red and yellow.</source>
        <extracomment>core/fractal</extracomment>
        <translation>Wie stark jedes Viertel eines Blocks dessen Form wiederholt: Schwarz gar nicht, dann Blau, Rot und Gelb.</translation>
    </message>
    <message>
        <source>the payload is damaged: its blocks do not suit its channels</source>
        <extracomment>core/fractal</extracomment>
        <translation>die Nutzdaten sind beschädigt: Ihre Blöcke passen nicht zu ihren Kanälen</translation>
    </message>
    <message>
        <source>%1: mean</source>
        <extracomment>core/fractal</extracomment>
        <translation>%1: Mittelwert</translation>
    </message>
    <message>
        <source>Y %1, U %2, V %3</source>
        <extracomment>core/fractal</extracomment>
        <translation>Y %1, U %2, V %3</translation>
    </message>
    <message>
        <source>%1: differences</source>
        <extracomment>core/fractal</extracomment>
        <translation>%1: Differenzen</translation>
    </message>
    <message>
        <source>%1: scales</source>
        <extracomment>core/fractal</extracomment>
        <translation>%1: Skalierungen</translation>
    </message>
    <message>
        <source>%1 (here %2)</source>
        <extracomment>core/fractal</extracomment>
        <translation>%1 (hier %2)</translation>
    </message>
    <message>
        <source>Quadrants (%)</source>
        <extracomment>core/fractal</extracomment>
        <translation>Quadranten (%)</translation>
    </message>
    <message>
        <source>Scale</source>
        <extracomment>core/fractal</extracomment>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Differences</source>
        <extracomment>core/fractal</extracomment>
        <translation>Differenzen</translation>
    </message>
    <message>
        <source>Steps from the block&apos;s mean</source>
        <extracomment>core/fractal</extracomment>
        <translation>Schritte vom Mittelwert des Blocks</translation>
    </message>
    <message>
        <source>Bits for each 4×4 block</source>
        <extracomment>core/fractal</extracomment>
        <translation>Bit pro 4×4-Block</translation>
    </message>
    <message>
        <source>Least difference</source>
        <extracomment>core/fractal</extracomment>
        <translation>Kleinste Differenz</translation>
    </message>
    <message>
        <source>Difference step</source>
        <extracomment>core/fractal</extracomment>
        <translation>Differenzschritt</translation>
    </message>
    <message>
        <source>mean + difference + scale × difference</source>
        <extracomment>core/fractal</extracomment>
        <translation>Mittelwert + Differenz + Skalierung × Differenz</translation>
    </message>
    <message>
        <source>mean + difference</source>
        <extracomment>core/fractal</extracomment>
        <translation>Mittelwert + Differenz</translation>
    </message>
    <message>
        <source>mean</source>
        <extracomment>core/fractal</extracomment>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Block</source>
        <extracomment>core/fractal
----------
core/hardware
----------
core/nodal
----------
core/runs</extracomment>
        <translation>Block</translation>
    </message>
    <message>
        <source>Colour</source>
        <extracomment>core/fractal</extracomment>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Alpha</source>
        <extracomment>core/fractal</extracomment>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>ASTC keeps a normal&apos;s X in red and its Y in alpha; the shader rebuilds Z</source>
        <extracomment>core/hardware</extracomment>
        <translation>ASTC speichert X einer Normalen in Rot und Y in Alpha; der Shader rekonstruiert Z</translation>
    </message>
    <message>
        <source>%1×%2 (%3 bpp)</source>
        <extracomment>core/hardware</extracomment>
        <translation>%1×%2 (%3 bpp)</translation>
    </message>
    <message>
        <source>The hardware format of phones and tablets, from 0.89 to 8 bits a texel; it holds any texture and needs no shader code.</source>
        <extracomment>core/hardware</extracomment>
        <translation>Das Hardwareformat von Smartphones und Tablets, mit 0,89 bis 8 Bit pro Texel; es nimmt jede Textur auf und braucht keinen Shader-Code.</translation>
    </message>
    <message>
        <source>Block size</source>
        <extracomment>core/hardware
----------
core/nodal
----------
core/runs</extracomment>
        <translation>Blockgröße</translation>
    </message>
    <message>
        <source>Every block takes 16 bytes, so larger blocks give a smaller and softer texture. Automatic follows the target, and is 6×6 without one.</source>
        <extracomment>core/hardware</extracomment>
        <translation>Jeder Block belegt 16 Byte; größere Blöcke ergeben also eine kleinere und weichere Textur. Automatisch folgt dem Ziel und ist ohne Ziel 6×6.</translation>
    </message>
    <message>
        <source>Partitions</source>
        <extracomment>core/hardware</extracomment>
        <translation>Partitionen</translation>
    </message>
    <message>
        <source>How many separate colour ranges each block needs: black for a flat block, then brighter from one to four.</source>
        <extracomment>core/hardware</extracomment>
        <translation>Wie viele getrennte Farbbereiche jeder Block braucht: Schwarz für einen einfarbigen Block, dann heller von eins bis vier.</translation>
    </message>
    <message>
        <source>Flat</source>
        <extracomment>core/hardware</extracomment>
        <translation>Einfarbig</translation>
    </message>
    <message>
        <source>Invalid</source>
        <extracomment>core/hardware</extracomment>
        <translation>Ungültig</translation>
    </message>
    <message>
        <source>Endpoint levels</source>
        <extracomment>core/hardware</extracomment>
        <translation>Endpunktstufen</translation>
    </message>
    <message>
        <source>Weight grid</source>
        <extracomment>core/hardware</extracomment>
        <translation>Gewichtsraster</translation>
    </message>
    <message>
        <source>Weight levels</source>
        <extracomment>core/hardware</extracomment>
        <translation>Gewichtsstufen</translation>
    </message>
    <message>
        <source>Weight planes</source>
        <extracomment>core/hardware</extracomment>
        <translation>Gewichtsebenen</translation>
    </message>
    <message>
        <source>the ASTC library failed with %1</source>
        <extracomment>core/hardware</extracomment>
        <translation>die ASTC-Bibliothek ist mit %1 fehlgeschlagen</translation>
    </message>
    <message>
        <source>Block ranges</source>
        <extracomment>core/hardware</extracomment>
        <translation>Blockspannen</translation>
    </message>
    <message>
        <source>How widely the values in each block are spread. Brighter blocks have coarser steps, and lose more.</source>
        <extracomment>core/hardware</extracomment>
        <translation>Wie weit die Werte in jedem Block streuen. Hellere Blöcke haben gröbere Stufen und verlieren mehr.</translation>
    </message>
    <message>
        <source>(%1, %2, %3)</source>
        <extracomment>core/hardware</extracomment>
        <translation>(%1, %2, %3)</translation>
    </message>
    <message>
        <source>Colour endpoints</source>
        <extracomment>core/hardware</extracomment>
        <translation>Farbendpunkte</translation>
    </message>
    <message>
        <source>Alpha endpoints</source>
        <extracomment>core/hardware</extracomment>
        <translation>Alpha-Endpunkte</translation>
    </message>
    <message>
        <source>Red endpoints</source>
        <extracomment>core/hardware</extracomment>
        <translation>Rot-Endpunkte</translation>
    </message>
    <message>
        <source>Green endpoints</source>
        <extracomment>core/hardware</extracomment>
        <translation>Grün-Endpunkte</translation>
    </message>
    <message>
        <source>The usual desktop hardware format for colour, opaque or cut out, at 4 bits a texel.</source>
        <extracomment>core/hardware</extracomment>
        <translation>Das übliche Desktop-Hardwareformat für Farbe, deckend oder ausgestanzt, mit 4 Bit pro Texel.</translation>
    </message>
    <message>
        <source>The desktop hardware format for colour with smooth alpha, at 8 bits a texel.</source>
        <extracomment>core/hardware</extracomment>
        <translation>Das Desktop-Hardwareformat für Farbe mit weichem Alpha, mit 8 Bit pro Texel.</translation>
    </message>
    <message>
        <source>The desktop hardware format for one channel, such as roughness or height, at 4 bits a texel.</source>
        <extracomment>core/hardware</extracomment>
        <translation>Das Desktop-Hardwareformat für einen Kanal wie Rauheit oder Höhe, mit 4 Bit pro Texel.</translation>
    </message>
    <message>
        <source>The desktop hardware format for normal maps, at 8 bits a texel.</source>
        <extracomment>core/hardware</extracomment>
        <translation>Das Desktop-Hardwareformat für Normal-Maps, mit 8 Bit pro Texel.</translation>
    </message>
    <message>
        <source>%1×%2 will not load in Direct3D or WebGL, which need each side of a BC texture to be a multiple of 4</source>
        <extracomment>core/hardware</extracomment>
        <translation>%1×%2 lässt sich in Direct3D und WebGL nicht laden, denn dort muss jede Seite einer BC-Textur ein Vielfaches von 4 sein</translation>
    </message>
    <message>
        <source>bc1 makes each texel opaque or transparent; bc3 keeps partial alpha</source>
        <extracomment>core/hardware</extracomment>
        <translation>bc1 macht jedes Texel deckend oder transparent; bc3 erhält Zwischenwerte von Alpha</translation>
    </message>
    <message>
        <source>bc4 keeps grey in red alone and has no sRGB variant, so the shader must convert it; bc1 needs no such care</source>
        <extracomment>core/hardware</extracomment>
        <translation>bc4 speichert Grau nur in Rot und hat keine sRGB-Variante, daher muss der Shader umrechnen; bei bc1 ist das nicht nötig</translation>
    </message>
    <message>
        <source>bc5 keeps grey in red and alpha in green</source>
        <extracomment>core/hardware</extracomment>
        <translation>bc5 speichert Grau in Rot und Alpha in Grün</translation>
    </message>
    <message>
        <source>%1 does not hold normal maps; use bc5 or astc</source>
        <extracomment>core/hardware</extracomment>
        <translation>%1 nimmt keine Normal-Maps auf; verwenden Sie bc5 oder astc</translation>
    </message>
    <message>
        <source>bc1 cannot hold data with alpha, since it blackens transparent texels; use bc3 or astc</source>
        <extracomment>core/hardware</extracomment>
        <translation>bc1 kann keine Daten mit Alpha aufnehmen, da es transparente Texel schwärzt; verwenden Sie bc3 oder astc</translation>
    </message>
    <message>
        <source>bc4 holds only grey without alpha; use bc1, bc3 or astc</source>
        <extracomment>core/hardware</extracomment>
        <translation>bc4 nimmt nur Grau ohne Alpha auf; verwenden Sie bc1, bc3 oder astc</translation>
    </message>
    <message>
        <source>bc5 holds only the kind normal, or grey and alpha of the kind data; set the kind, or use bc1, bc3 or bc4</source>
        <extracomment>core/hardware</extracomment>
        <translation>bc5 nimmt nur die Art „Normal-Map“ auf, oder Grau und Alpha der Art „Daten“; ändern Sie die Art oder verwenden Sie bc1, bc3 oder bc4</translation>
    </message>
    <message>
        <source>Blocks</source>
        <extracomment>core/hardware</extracomment>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Bits a texel in each level</source>
        <extracomment>core/hardware</extracomment>
        <translation>Bit pro Texel in jeder Stufe</translation>
    </message>
    <message>
        <source>Transfer function</source>
        <extracomment>core/hardware</extracomment>
        <translation>Transferfunktion</translation>
    </message>
    <message>
        <source>Swizzle</source>
        <extracomment>core/hardware</extracomment>
        <translation>Kanalzuordnung</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <extracomment>core/hardware
----------
core/runs</extracomment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>the image is %1×%2, so it has no texels</source>
        <extracomment>core/image</extracomment>
        <translation>das Bild ist %1×%2 groß und hat daher keine Texel</translation>
    </message>
    <message>
        <source>the image is %1×%2, and the limit is %3 a side; scale it down</source>
        <extracomment>core/image</extracomment>
        <translation>das Bild ist %1×%2 groß, die Grenze liegt bei %3 pro Seite; verkleinern Sie es</translation>
    </message>
    <message>
        <source>a normal map holds only X and Y, so the alpha channel is left out; the kind data keeps it</source>
        <extracomment>core/image</extracomment>
        <translation>eine Normal-Map enthält nur X und Y, daher entfällt der Alphakanal; die Art „Daten“ behält ihn</translation>
    </message>
    <message>
        <source>%1% of the normals are not of unit length or point backwards, so their rebuilt Z differs from the source&apos;s; the kind data keeps Z</source>
        <extracomment>core/image</extracomment>
        <translation>%1 % der Normalen haben nicht die Länge 1 oder zeigen nach hinten, daher weicht ihr rekonstruiertes Z von der Quelle ab; die Art „Daten“ behält Z</translation>
    </message>
    <message>
        <source>16-bit values are rounded to 8 bits</source>
        <extracomment>core/image</extracomment>
        <translation>16-Bit-Werte werden auf 8 Bit gerundet</translation>
    </message>
    <message>
        <source>compression %1 with %2 bits a pixel</source>
        <extracomment>core/io</extracomment>
        <translation>Kompression %1 mit %2 Bit pro Pixel</translation>
    </message>
    <message>
        <source>a pixel is outside its palette</source>
        <extracomment>core/io</extracomment>
        <translation>ein Pixel liegt außerhalb der Palette</translation>
    </message>
    <message>
        <source>cannot be read: it is a device</source>
        <extracomment>core/io</extracomment>
        <translation>kann nicht gelesen werden: Es ist ein Gerät</translation>
    </message>
    <message>
        <source>the first of %1 extra channels is taken as alpha, and the rest are left out</source>
        <extracomment>core/io</extracomment>
        <translation>der erste von %1 Zusatzkanälen gilt als Alpha, die übrigen entfallen</translation>
    </message>
    <message>
        <source>the ICC colour profile is not sRGB and was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>das ICC-Farbprofil ist nicht sRGB und wurde nicht angewendet; die gespeicherten Werte bleiben erhalten</translation>
    </message>
    <message>
        <source>CMYK was converted to RGB without a colour profile</source>
        <extracomment>core/io</extracomment>
        <translation>CMYK wurde ohne Farbprofil in RGB umgerechnet</translation>
    </message>
    <message>
        <source>cannot be written: it is read-only</source>
        <extracomment>core/io</extracomment>
        <translation>kann nicht geschrieben werden: schreibgeschützt</translation>
    </message>
    <message>
        <source>the output would overwrite the input; choose another name</source>
        <extracomment>core/io</extracomment>
        <translation>die Ausgabe würde die Eingabe überschreiben; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>no such file or folder</source>
        <extracomment>core/io</extracomment>
        <translation>Datei oder Ordner nicht gefunden</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <extracomment>core/io</extracomment>
        <translation>der Datenträger ist voll</translation>
    </message>
    <message>
        <source>permission denied</source>
        <extracomment>core/io</extracomment>
        <translation>Zugriff verweigert</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <extracomment>core/io</extracomment>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>a part of its path is not a folder</source>
        <extracomment>core/io</extracomment>
        <translation>ein Teil des Pfades ist kein Ordner</translation>
    </message>
    <message>
        <source>the %1 file is truncated: it ends before its data does</source>
        <extracomment>core/io</extracomment>
        <translation>die %1-Datei ist abgeschnitten: Sie endet vor ihren Daten</translation>
    </message>
    <message>
        <source>the %1 file is damaged: %2</source>
        <extracomment>core/io</extracomment>
        <translation>die %1-Datei ist beschädigt: %2</translation>
    </message>
    <message>
        <source>this kind of %1 file is not supported: %2</source>
        <extracomment>core/io</extracomment>
        <translation>diese Art von %1-Datei wird nicht unterstützt: %2</translation>
    </message>
    <message>
        <source>floating-point images (%1) are not supported; save it with 8 or 16 bits a channel</source>
        <extracomment>core/io</extracomment>
        <translation>Gleitkommabilder (%1) werden nicht unterstützt; speichern Sie mit 8 oder 16 Bit pro Kanal</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer, not the file itself; run &apos;git lfs pull&apos;</source>
        <extracomment>core/io</extracomment>
        <translation>dies ist ein Git-LFS-Zeiger, nicht die Datei selbst; führen Sie „git lfs pull“ aus</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <extracomment>core/io</extracomment>
        <translation>kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>not an image that Weft reads (PNG, JPEG, TGA, BMP, TIFF, WebP or PSD)</source>
        <extracomment>core/io</extracomment>
        <translation>kein Bild, das Weft liest (PNG, JPEG, TGA, BMP, TIFF, WebP oder PSD)</translation>
    </message>
    <message>
        <source>it has %1 channels</source>
        <extracomment>core/io</extracomment>
        <translation>sie hat %1 Kanäle</translation>
    </message>
    <message>
        <source>it has more than %1 scans</source>
        <extracomment>core/io</extracomment>
        <translation>sie hat mehr als %1 Durchläufe</translation>
    </message>
    <message>
        <source>the image was turned upright, as its EXIF orientation (%1) asks</source>
        <extracomment>core/io</extracomment>
        <translation>das Bild wurde gemäß seiner EXIF-Ausrichtung (%1) aufgerichtet</translation>
    </message>
    <message>
        <source>it does not start with a header</source>
        <extracomment>core/io</extracomment>
        <translation>sie beginnt nicht mit einem Header</translation>
    </message>
    <message>
        <source>a checksum is wrong</source>
        <extracomment>core/io</extracomment>
        <translation>eine Prüfsumme ist falsch</translation>
    </message>
    <message>
        <source>the colour space is not sRGB and was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>der Farbraum ist nicht sRGB und wurde nicht angewendet; die gespeicherten Werte bleiben erhalten</translation>
    </message>
    <message>
        <source>the gamma of %1 is not that of sRGB and was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>das Gamma von %1 ist nicht das von sRGB und wurde nicht angewendet; die gespeicherten Werte bleiben erhalten</translation>
    </message>
    <message>
        <source>it is in Lab or multichannel mode; convert it to RGB</source>
        <extracomment>core/io</extracomment>
        <translation>sie ist im Lab- oder Mehrkanalmodus; wandeln Sie sie in RGB um</translation>
    </message>
    <message>
        <source>its channels do not suit its colour mode</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Kanäle passen nicht zu ihrem Farbmodus</translation>
    </message>
    <message>
        <source>it has no merged image; save it with &apos;Maximize Compatibility&apos; on</source>
        <extracomment>core/io</extracomment>
        <translation>sie enthält kein zusammengefügtes Bild; speichern Sie sie mit „Kompatibilität maximieren“</translation>
    </message>
    <message>
        <source>a run passes the end of its row</source>
        <extracomment>core/io</extracomment>
        <translation>ein Lauf reicht über das Ende seiner Zeile hinaus</translation>
    </message>
    <message>
        <source>its merged image has compression %1</source>
        <extracomment>core/io</extracomment>
        <translation>ihr zusammengefügtes Bild hat die Kompression %1</translation>
    </message>
    <message>
        <source>its palette is incomplete</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Palette ist unvollständig</translation>
    </message>
    <message>
        <source>its rows are interleaved</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Zeilen sind verschachtelt</translation>
    </message>
    <message>
        <source>the file says that its last channel is not alpha, so that is left out</source>
        <extracomment>core/io</extracomment>
        <translation>laut Datei ist der letzte Kanal kein Alpha, daher entfällt er</translation>
    </message>
    <message>
        <source>its samples are signed or complex</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Werte sind vorzeichenbehaftet oder komplex</translation>
    </message>
    <message>
        <source>compression %1</source>
        <extracomment>core/io</extracomment>
        <translation>Kompression %1</translation>
    </message>
    <message>
        <source>its strips or tiles are far larger than the image</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Streifen oder Kacheln sind viel größer als das Bild</translation>
    </message>
    <message>
        <source>the file holds several images, and only the first is read</source>
        <extracomment>core/io</extracomment>
        <translation>die Datei enthält mehrere Bilder; nur das erste wird gelesen</translation>
    </message>
    <message>
        <source>alpha is left out, since it is read only beside grey, RGB and CMYK</source>
        <extracomment>core/io</extracomment>
        <translation>Alpha entfällt, da es nur zusammen mit Grau, RGB und CMYK gelesen wird</translation>
    </message>
    <message>
        <source>its pixels are missing</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Pixel fehlen</translation>
    </message>
    <message>
        <source>this is a packed texture (%1), not a source image; decode it first</source>
        <extracomment>core/io</extracomment>
        <translation>dies ist eine gepackte Textur (%1), kein Quellbild; decodieren Sie sie zuerst</translation>
    </message>
    <message>
        <source>%1 images are not supported; save it as PNG</source>
        <extracomment>core/io</extracomment>
        <translation>%1-Bilder werden nicht unterstützt; speichern Sie als PNG</translation>
    </message>
    <message>
        <source>its pixels cannot be decoded</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Pixel lassen sich nicht decodieren</translation>
    </message>
    <message>
        <source>its chunks do not fit together</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Abschnitte passen nicht zusammen</translation>
    </message>
    <message>
        <source>How far apart the nodes are. Closer nodes follow changes of colour better, and take more memory. Automatic lets the target choose, and is 4 without one.</source>
        <extracomment>core/nodal</extracomment>
        <translation>Der Abstand der Knoten. Engere Knoten folgen Farbwechseln besser und brauchen mehr Speicher. Automatisch lässt das Ziel entscheiden und ist ohne Ziel 4.</translation>
    </message>
    <message>
        <source>2×2 texels</source>
        <extracomment>core/nodal</extracomment>
        <translation>2×2 Texel</translation>
    </message>
    <message>
        <source>4×4 texels</source>
        <extracomment>core/nodal</extracomment>
        <translation>4×4 Texel</translation>
    </message>
    <message>
        <source>8×8 texels</source>
        <extracomment>core/nodal</extracomment>
        <translation>8×8 Texel</translation>
    </message>
    <message>
        <source>Node colour</source>
        <extracomment>core/nodal</extracomment>
        <translation>Knotenfarbe</translation>
    </message>
    <message>
        <source>The bits of red, green and blue at a node. Full depth avoids bands in smooth shading. Alpha, grey and normals always have full depth. Automatic lets the target choose, and is 5, 6 and 5 without one.</source>
        <extracomment>core/nodal</extracomment>
        <translation>Die Bits für Rot, Grün und Blau an einem Knoten. Volle Tiefe vermeidet Streifen in weichen Verläufen. Alpha, Grau und Normalen haben immer volle Tiefe. Automatisch lässt das Ziel entscheiden und ist ohne Ziel 5, 6 und 5.</translation>
    </message>
    <message>
        <source>5, 6 and 5 bits</source>
        <extracomment>core/nodal</extracomment>
        <translation>5, 6 und 5 Bit</translation>
    </message>
    <message>
        <source>Full depth</source>
        <extracomment>core/nodal
----------
core/runs</extracomment>
        <translation>Volle Tiefe</translation>
    </message>
    <message>
        <source>Colour distance</source>
        <extracomment>core/nodal
----------
core/runs</extracomment>
        <translation>Farbabstand</translation>
    </message>
    <message>
        <source>How colours are compared. RGB gives the highest PSNR. Weighted RGB favours brightness over hue, and CIE Luv follows the eye in both.</source>
        <extracomment>core/nodal</extracomment>
        <translation>Wie Farben verglichen werden. RGB ergibt das höchste PSNR. Gewichtetes RGB stellt Helligkeit über Farbton, und CIE Luv folgt in beidem dem Auge.</translation>
    </message>
    <message>
        <source>RGB</source>
        <extracomment>core/nodal
----------
core/runs</extracomment>
        <translation>RGB</translation>
    </message>
    <message>
        <source>Weighted RGB</source>
        <extracomment>core/nodal</extracomment>
        <translation>Gewichtetes RGB</translation>
    </message>
    <message>
        <source>CIE Luv</source>
        <extracomment>core/nodal
----------
core/runs</extracomment>
        <translation>CIE Luv</translation>
    </message>
    <message>
        <source>Gives each texel one of the four colours at the corners of its block; the cheapest shader, and good for sharp edges between unlike colours.</source>
        <extracomment>core/nodal</extracomment>
        <translation>Gibt jedem Texel eine der vier Farben an den Ecken seines Blocks; der sparsamste Shader, gut für scharfe Kanten zwischen ungleichen Farben.</translation>
    </message>
    <message>
        <source>Nodes and corners</source>
        <extracomment>core/nodal</extracomment>
        <translation>Knoten und Ecken</translation>
    </message>
    <message>
        <source>The corner that each texel chose: orange top left, blue top right, green bottom left and purple bottom right. On levels of up to 2048 texels a side, dots mark the nodes.</source>
        <extracomment>core/nodal</extracomment>
        <translation>Die Ecke, die jedes Texel gewählt hat: Orange oben links, Blau oben rechts, Grün unten links und Violett unten rechts. In Stufen bis 2048 Texel pro Seite markieren Punkte die Knoten.</translation>
    </message>
    <message>
        <source>Node colours</source>
        <extracomment>core/nodal</extracomment>
        <translation>Knotenfarben</translation>
    </message>
    <message>
        <source>The colour that is stored at each node.</source>
        <extracomment>core/nodal</extracomment>
        <translation>Die an jedem Knoten gespeicherte Farbe.</translation>
    </message>
    <message>
        <source>the payload is damaged: its block size or node format is not valid</source>
        <extracomment>core/nodal</extracomment>
        <translation>die Nutzdaten sind beschädigt: Blockgröße oder Knotenformat ist ungültig</translation>
    </message>
    <message>
        <source>Top left</source>
        <extracomment>core/nodal</extracomment>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top right</source>
        <extracomment>core/nodal</extracomment>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <extracomment>core/nodal</extracomment>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <extracomment>core/nodal</extracomment>
        <translation>Unten rechts</translation>
    </message>
    <message>
        <source>Bits of each channel of a node</source>
        <extracomment>core/nodal</extracomment>
        <translation>Bit pro Kanal eines Knotens</translation>
    </message>
    <message>
        <source>Nodes</source>
        <extracomment>core/nodal</extracomment>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Nodes that no texel chose</source>
        <extracomment>core/nodal</extracomment>
        <translation>Von keinem Texel gewählte Knoten</translation>
    </message>
    <message>
        <source>Corners that a block uses</source>
        <extracomment>core/nodal</extracomment>
        <translation>Genutzte Ecken pro Block</translation>
    </message>
    <message>
        <source>Corners</source>
        <extracomment>core/nodal</extracomment>
        <translation>Ecken</translation>
    </message>
    <message>
        <source>Blocks (%)</source>
        <extracomment>core/nodal</extracomment>
        <translation>Blöcke (%)</translation>
    </message>
    <message>
        <source>Corners that texels chose</source>
        <extracomment>core/nodal</extracomment>
        <translation>Von Texeln gewählte Ecken</translation>
    </message>
    <message>
        <source>Corner</source>
        <extracomment>core/nodal</extracomment>
        <translation>Ecke</translation>
    </message>
    <message>
        <source>Texels (%)</source>
        <extracomment>core/nodal</extracomment>
        <translation>Texel (%)</translation>
    </message>
    <message>
        <source>(%1, %2)</source>
        <extracomment>core/nodal</extracomment>
        <translation>(%1, %2)</translation>
    </message>
    <message>
        <source>Corner chosen</source>
        <extracomment>core/nodal</extracomment>
        <translation>Gewählte Ecke</translation>
    </message>
    <message>
        <source>%1 at node (%2, %3)</source>
        <extracomment>core/nodal</extracomment>
        <translation>%1 am Knoten (%2, %3)</translation>
    </message>
    <message>
        <source>%1 texels</source>
        <extracomment>core/runs</extracomment>
        <translation>%1 Texel</translation>
    </message>
    <message>
        <source>No run is longer than a block. Large blocks suit wide flat areas and very low rates, and small ones suit detail everywhere. Automatic tries several, and takes longer.</source>
        <extracomment>core/runs</extracomment>
        <translation>Kein Lauf ist länger als ein Block. Große Blöcke eignen sich für weite einfarbige Flächen und sehr niedrige Raten, kleine für Bilder voller Details. Automatisch probiert mehrere und dauert länger.</translation>
    </message>
    <message>
        <source>Run colour</source>
        <extracomment>core/runs</extracomment>
        <translation>Lauffarbe</translation>
    </message>
    <message>
        <source>How a run stores its colour. Bits saved here pay for more runs. Automatic weighs palettes of every size against every bit depth.</source>
        <extracomment>core/runs</extracomment>
        <translation>Wie ein Lauf seine Farbe speichert. Hier gesparte Bits erlauben mehr Läufe. Automatisch wägt Paletten jeder Größe gegen jede Bittiefe ab.</translation>
    </message>
    <message>
        <source>6 bits a channel</source>
        <extracomment>core/runs</extracomment>
        <translation>6 Bit pro Kanal</translation>
    </message>
    <message>
        <source>YUV</source>
        <extracomment>core/runs</extracomment>
        <translation>YUV</translation>
    </message>
    <message>
        <source>Palette</source>
        <extracomment>core/runs</extracomment>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Scan</source>
        <extracomment>core/runs</extracomment>
        <translation>Abtastpfad</translation>
    </message>
    <message>
        <source>The path that runs follow through a block. The Hilbert and Moore curves make compact runs and suit most images. Rows and columns suit stripes.</source>
        <extracomment>core/runs</extracomment>
        <translation>Der Weg, dem die Läufe durch einen Block folgen. Hilbert- und Moore-Kurve ergeben kompakte Läufe und passen zu den meisten Bildern. Zeilen und Spalten passen zu Streifen.</translation>
    </message>
    <message>
        <source>Hilbert curve</source>
        <extracomment>core/runs</extracomment>
        <translation>Hilbert-Kurve</translation>
    </message>
    <message>
        <source>Moore curve</source>
        <extracomment>core/runs</extracomment>
        <translation>Moore-Kurve</translation>
    </message>
    <message>
        <source>Z-order</source>
        <extracomment>core/runs</extracomment>
        <translation>Z-Kurve</translation>
    </message>
    <message>
        <source>Rows</source>
        <extracomment>core/runs</extracomment>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Columns</source>
        <extracomment>core/runs</extracomment>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Rows within tiles</source>
        <extracomment>core/runs</extracomment>
        <translation>Zeilen in Kacheln</translation>
    </message>
    <message>
        <source>How colours are compared when runs are chosen. RGB gives the highest PSNR. CIE Luv is nearer to the eye, and spends more on changes of hue.</source>
        <extracomment>core/runs</extracomment>
        <translation>Wie Farben bei der Wahl der Läufe verglichen werden. RGB ergibt das höchste PSNR. CIE Luv ist näher am Auge und wendet mehr für Farbtonwechsel auf.</translation>
    </message>
    <message>
        <source>Partition</source>
        <extracomment>core/runs</extracomment>
        <translation>Aufteilung</translation>
    </message>
    <message>
        <source>Optimal finds the runs with the least error. Greedy is the paper&apos;s method, for comparison: it keeps joining the two most alike neighbours.</source>
        <extracomment>core/runs</extracomment>
        <translation>Optimal findet die Läufe mit dem kleinsten Fehler. Gierig ist zum Vergleich das Verfahren der Veröffentlichung: Es verbindet immer wieder die zwei ähnlichsten Nachbarn.</translation>
    </message>
    <message>
        <source>Optimal</source>
        <extracomment>core/runs</extracomment>
        <translation>Optimal</translation>
    </message>
    <message>
        <source>Greedy merge</source>
        <extracomment>core/runs</extracomment>
        <translation>Gieriges Verschmelzen</translation>
    </message>
    <message>
        <source>Stores runs of one colour along a winding path, so flat areas cost almost nothing; good for atlases, flat art, masks and light maps, and it can be lossless.</source>
        <extracomment>core/runs</extracomment>
        <translation>Speichert einfarbige Läufe entlang eines gewundenen Pfades, sodass einfarbige Flächen fast nichts kosten; gut für Atlanten, flächige Grafik, Masken und Lightmaps, auch verlustfrei.</translation>
    </message>
    <message>
        <source>Runs</source>
        <extracomment>core/runs</extracomment>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Each run in a colour of its own.</source>
        <extracomment>core/runs</extracomment>
        <translation>Jeder Lauf in einer eigenen Farbe.</translation>
    </message>
    <message>
        <source>Run lengths</source>
        <extracomment>core/runs</extracomment>
        <translation>Lauflängen</translation>
    </message>
    <message>
        <source>Where the bits go: white for runs of one texel, through red and blue, to black for a whole block.</source>
        <extracomment>core/runs</extracomment>
        <translation>Wohin die Bits gehen: Weiß für Läufe aus einem Texel, über Rot und Blau bis Schwarz für einen ganzen Block.</translation>
    </message>
    <message>
        <source>colour=%1 does not apply to %2 textures, so the layout was chosen freely</source>
        <extracomment>core/runs</extracomment>
        <translation>colour=%1 gilt nicht für Texturen mit %2, daher wurde das Layout frei gewählt</translation>
    </message>
    <message>
        <source>the error bound needs more colours than a palette holds, so each run stores its own</source>
        <extracomment>core/runs</extracomment>
        <translation>die Fehlerschranke verlangt mehr Farben, als eine Palette fasst, daher speichert jeder Lauf seine eigene</translation>
    </message>
    <message>
        <source>the runs have a scan, block size or colour layout that does not exist</source>
        <extracomment>core/runs</extracomment>
        <translation>die Läufe haben einen Abtastpfad, eine Blockgröße oder ein Farblayout, das es nicht gibt</translation>
    </message>
    <message>
        <source>the index of level %1 lies outside the payload</source>
        <extracomment>core/runs</extracomment>
        <translation>der Index von Stufe %1 liegt außerhalb der Nutzdaten</translation>
    </message>
    <message>
        <source>Texels in a run</source>
        <extracomment>core/runs</extracomment>
        <translation>Texel pro Lauf</translation>
    </message>
    <message>
        <source>Share of runs (%)</source>
        <extracomment>core/runs</extracomment>
        <translation>Anteil der Läufe (%)</translation>
    </message>
    <message>
        <source>Share of texels (%)</source>
        <extracomment>core/runs</extracomment>
        <translation>Anteil der Texel (%)</translation>
    </message>
    <message>
        <source>Texels in a block</source>
        <extracomment>core/runs</extracomment>
        <translation>Texel pro Block</translation>
    </message>
    <message>
        <source>Colour layout</source>
        <extracomment>core/runs</extracomment>
        <translation>Farblayout</translation>
    </message>
    <message>
        <source>Colours in the palette</source>
        <extracomment>core/runs</extracomment>
        <translation>Farben in der Palette</translation>
    </message>
    <message>
        <source>Mean run length</source>
        <extracomment>core/runs</extracomment>
        <translation>Mittlere Lauflänge</translation>
    </message>
    <message>
        <source>Bits for a run</source>
        <extracomment>core/runs</extracomment>
        <translation>Bit pro Lauf</translation>
    </message>
    <message>
        <source>Index bits for a block</source>
        <extracomment>core/runs</extracomment>
        <translation>Indexbits pro Block</translation>
    </message>
    <message>
        <source>Mean search steps</source>
        <extracomment>core/runs</extracomment>
        <translation>Suchschritte im Mittel</translation>
    </message>
    <message>
        <source>Place in the scan</source>
        <extracomment>core/runs</extracomment>
        <translation>Position im Abtastpfad</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>core/runs</extracomment>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Run</source>
        <extracomment>core/runs</extracomment>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>Run length</source>
        <extracomment>core/runs</extracomment>
        <translation>Lauflänge</translation>
    </message>
    <message>
        <source>Bits in the block</source>
        <extracomment>core/runs</extracomment>
        <translation>Bits im Block</translation>
    </message>
    <message>
        <source>Search steps</source>
        <extracomment>core/runs</extracomment>
        <translation>Suchschritte</translation>
    </message>
    <message>
        <source>Palette entry</source>
        <extracomment>core/runs</extracomment>
        <translation>Paletteneintrag</translation>
    </message>
    <message>
        <source>Runs of this block</source>
        <extracomment>core/runs</extracomment>
        <translation>Läufe dieses Blocks</translation>
    </message>
    <message>
        <source>Texels</source>
        <extracomment>core/runs</extracomment>
        <translation>Texel</translation>
    </message>
    <message>
        <source>Splits the image into coarse and fine detail and gives each the bits that it deserves; good for natural detail at any rate, with its first mips included.</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Zerlegt das Bild in grobe und feine Details und gibt jedem Teil die Bits, die er verdient; gut für natürliche Details bei jeder Rate, die ersten Mips inbegriffen.</translation>
    </message>
    <message>
        <source>Subbands</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Teilbänder</translation>
    </message>
    <message>
        <source>The stored subbands side by side, coarsest at the top left: brightness on the left, and alpha and colour on the right. Dark blue ones were discarded. Point at one for its histogram.</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Die gespeicherten Teilbänder nebeneinander, das gröbste oben links: links die Helligkeit, rechts Alpha und Farbe. Dunkelblaue wurden verworfen. Zeigen Sie auf eines, um sein Histogramm zu sehen.</translation>
    </message>
    <message>
        <source>the subbands of level %1 run past the payload&apos;s end</source>
        <extracomment>core/wavelet</extracomment>
        <translation>die Teilbänder von Stufe %1 reichen über das Ende der Nutzdaten hinaus</translation>
    </message>
    <message>
        <source>a wavelet subband has the unknown mode %1</source>
        <extracomment>core/wavelet</extracomment>
        <translation>ein Wavelet-Teilband hat den unbekannten Modus %1</translation>
    </message>
    <message>
        <source>the wavelet header is damaged</source>
        <extracomment>core/wavelet</extracomment>
        <translation>der Wavelet-Header ist beschädigt</translation>
    </message>
    <message>
        <source>Haar</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Haar</translation>
    </message>
    <message>
        <source>Biorthogonal 2.2</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Biorthogonal 2.2</translation>
    </message>
    <message>
        <source>Biorthogonal 4.4</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Biorthogonal 4.4</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <extracomment>core/wavelet</extracomment>
        <translation>%1 festlegen</translation>
    </message>
    <message>
        <source>Stores this subband of the full-size image in one mode, and shares the remaining bits among the others.</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Speichert dieses Teilband des Bildes in voller Größe in einem festen Modus und verteilt die übrigen Bits auf die anderen.</translation>
    </message>
    <message>
        <source>%1 has no effect, since this texture has no such subband</source>
        <extracomment>core/wavelet</extracomment>
        <translation>%1 hat keine Wirkung, da diese Textur kein solches Teilband hat</translation>
    </message>
    <message>
        <source>Same as brightness</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Wie Helligkeit</translation>
    </message>
    <message>
        <source>Filter</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Colour filter</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Farbfilter</translation>
    </message>
    <message>
        <source>The filter for hue and saturation, when it should differ from that for brightness.</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Der Filter für Farbton und Sättigung, wenn er von dem für die Helligkeit abweichen soll.</translation>
    </message>
    <message>
        <source>Brightness levels</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Helligkeitsstufen</translation>
    </message>
    <message>
        <source>How many times brightness, alpha and normals are split into coarse and fine detail. More levels reach lower rates and give more mips for free, and make the shader slower.</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Wie oft Helligkeit, Alpha und Normalen in grobe und feine Details zerlegt werden. Mehr Stufen erreichen niedrigere Raten und liefern mehr Mips gratis, machen den Shader aber langsamer.</translation>
    </message>
    <message>
        <source>Colour levels</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Farbstufen</translation>
    </message>
    <message>
        <source>How many times hue and saturation are split. More levels let colour take fewer bits.</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Wie oft Farbton und Sättigung zerlegt werden. Mit mehr Stufen kommt die Farbe mit weniger Bits aus.</translation>
    </message>
    <message>
        <source>Reconstruction</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Rekonstruktion</translation>
    </message>
    <message>
        <source>How the shader puts the subbands together. The picture is the same; only the speed differs.</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Wie der Shader die Teilbänder zusammensetzt. Das Bild ist dasselbe; nur die Geschwindigkeit ändert sich.</translation>
    </message>
    <message>
        <source>Immediate</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Unmittelbar</translation>
    </message>
    <message>
        <source>Recursive</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Rekursiv</translation>
    </message>
    <message>
        <source>Recursive with indirection</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Rekursiv mit Indirektion</translation>
    </message>
    <message>
        <source>Luma %1</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Luma %1</translation>
    </message>
    <message>
        <source>Alpha %1</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Alpha %1</translation>
    </message>
    <message>
        <source>Discarded</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>Local %1-bit</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Lokal, %1 Bit</translation>
    </message>
    <message>
        <source>Uniform %1-bit</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Gleichmäßig, %1 Bit</translation>
    </message>
    <message>
        <source>Coefficients of %1</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Koeffizienten von %1</translation>
    </message>
    <message>
        <source>Value</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Bits and mode of each subband</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Bits und Modus je Teilband</translation>
    </message>
    <message>
        <source>Subband</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Teilband</translation>
    </message>
    <message>
        <source>Bits per coefficient</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Bit pro Koeffizient</translation>
    </message>
    <message>
        <source>Subbands kept</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Behaltene Teilbänder</translation>
    </message>
    <message>
        <source>Derived mip levels</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Abgeleitete Mip-Stufen</translation>
    </message>
    <message>
        <source>Mode</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Koeffizient</translation>
    </message>
    <message>
        <source>%1 at %2, %3</source>
        <extracomment>core/wavelet</extracomment>
        <translation>%1 bei %2, %3</translation>
    </message>
    <message>
        <source>Block range</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Blockspanne</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>core/wavelet</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>this system gives no %1 context</source>
        <extracomment>gpu</extracomment>
        <translation>dieses System stellt keinen Kontext für %1 bereit</translation>
    </message>
    <message>
        <source>the graphics driver cannot sample %1</source>
        <extracomment>gpu
----------
gpu/view</extracomment>
        <translation>der Grafiktreiber kann %1 nicht abtasten</translation>
    </message>
    <message>
        <source>the graphics driver refused the shader: %1</source>
        <extracomment>gpu</extracomment>
        <translation>der Grafiktreiber hat den Shader abgelehnt: %1</translation>
    </message>
    <message>
        <source>the graphics driver has too little memory for the texture</source>
        <extracomment>gpu</extracomment>
        <translation>der Grafiktreiber hat zu wenig Speicher für die Textur</translation>
    </message>
    <message>
        <source>a texture of %1×%2 is past the graphics driver&apos;s limit of %3 a side</source>
        <extracomment>gpu</extracomment>
        <translation>eine Textur mit %1×%2 überschreitet die Grenze des Grafiktreibers von %3 pro Seite</translation>
    </message>
    <message>
        <source>the graphics driver cannot draw a picture of %1×%2</source>
        <extracomment>gpu/view</extracomment>
        <translation>der Grafiktreiber kann kein Bild mit %1×%2 zeichnen</translation>
    </message>
    <message>
        <source>the graphics driver cannot draw in the background</source>
        <extracomment>gpu/view</extracomment>
        <translation>der Grafiktreiber kann nicht im Hintergrund zeichnen</translation>
    </message>
    <message>
        <source>level %1 cannot be derived from the subbands that it names</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Stufe %1 lässt sich nicht aus den Teilbändern ableiten, die sie nennt</translation>
    </message>
    <message>
        <source>Haar has the cheapest shader and shows blocks at low rates. Biorthogonal 2.2 is smoother and more accurate. Biorthogonal 4.4 helps only at low rates, and doubles the shader&apos;s cost.</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Haar hat den sparsamsten Shader und zeigt bei niedrigen Raten Blöcke. Biorthogonal 2.2 ist glatter und genauer. Biorthogonal 4.4 hilft nur bei niedrigen Raten und verdoppelt die Shader-Kosten.</translation>
    </message>
    <message>
        <source>Per cent</source>
        <extracomment>core/wavelet</extracomment>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>this takes more memory than an uncompressed RGBA8 texture</source>
        <extracomment>core/analysis</extracomment>
        <translation>das braucht mehr Speicher als eine unkomprimierte RGBA8-Textur</translation>
    </message>
</context>
<context>
    <name>weft::studio</name>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
</context>
<context>
    <name>weft::studio::Actions</name>
    <message>
        <source>&amp;New Project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen …</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>Add &amp;Textures…</source>
        <translation>&amp;Texturen hinzufügen …</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>&amp;Ordner hinzufügen …</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>Projekt &amp;speichern</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Projekt speichern &amp;unter …</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren …</translation>
    </message>
    <message>
        <source>&amp;Batch Export…</source>
        <translation>St&amp;apelexport …</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Copy as Command Line</source>
        <translation>Als Befehlszeile &amp;kopieren</translation>
    </message>
    <message>
        <source>Select &amp;All Textures</source>
        <translation>&amp;Alle Texturen auswählen</translation>
    </message>
    <message>
        <source>&amp;Filter Textures</source>
        <translation>Texturen &amp;filtern</translation>
    </message>
    <message>
        <source>&amp;Next Texture</source>
        <translation>&amp;Nächste Textur</translation>
    </message>
    <message>
        <source>&amp;Previous Texture</source>
        <translation>&amp;Vorherige Textur</translation>
    </message>
    <message>
        <source>Re&amp;link…</source>
        <translation>Neu verkn&amp;üpfen …</translation>
    </message>
    <message>
        <source>Re&amp;move from Project</source>
        <translation>Aus dem Projekt &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Pin for Comparison</source>
        <translation>Zum Vergleich an&amp;heften</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Keep this result on side A while you try other settings</source>
        <translation>Dieses Ergebnis auf Seite A behalten, während Sie andere Einstellungen ausprobieren</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language changes when Weft next starts.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Weft.</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>About Weft</source>
        <translation>Über Weft</translation>
    </message>
    <message>
        <source>A studio for textures that stay compressed in video memory.</source>
        <translation>Ein Studio für Texturen, die im Grafikspeicher komprimiert bleiben.</translation>
    </message>
    <message>
        <source>The translations are model-written.</source>
        <translation>Die Übersetzungen wurden von einem Sprachmodell verfasst.</translation>
    </message>
    <message>
        <source>Drop textures or a folder on the window. Each is compressed at once.</source>
        <translation>Ziehen Sie Texturen oder einen Ordner auf das Fenster. Jede wird sofort komprimiert.</translation>
    </message>
    <message>
        <source>Set a size or a quality under Settings. The table there shows what each codec gives.</source>
        <translation>Wählen Sie unter „Einstellungen“ eine Größe oder Qualität. Die Tabelle dort zeigt, was jeder Codec erreicht.</translation>
    </message>
    <message>
        <source>Drag the split and zoom in to see where it hurts. The View menu lists the keys.</source>
        <translation>Ziehen Sie die Trennlinie und vergrößern Sie, um die Schwachstellen zu sehen. Das Menü „Ansicht“ nennt die Tasten.</translation>
    </message>
    <message>
        <source>For many textures, select them and edit them together, or set a budget.</source>
        <translation>Wählen Sie viele Texturen aus, um sie gemeinsam zu bearbeiten, oder legen Sie ein Budget fest.</translation>
    </message>
    <message>
        <source>Export one texture for your engine, or all of them with Batch Export.</source>
        <translation>Exportieren Sie eine Textur für Ihre Engine oder alle mit dem Stapelexport.</translation>
    </message>
    <message>
        <source>Getting Started</source>
        <translation>Erste Schritte</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>&amp;Fenster</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Getting Started</source>
        <translation>&amp;Erste Schritte</translation>
    </message>
    <message>
        <source>&amp;About Weft</source>
        <translation>Über &amp;Weft</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Über &amp;Qt</translation>
    </message>
    <message>
        <source>Compare with &amp;BC and ASTC</source>
        <translation>Mit &amp;BC und ASTC vergleichen</translation>
    </message>
    <message>
        <source>BC/ASTC</source>
        <translation>BC/ASTC</translation>
    </message>
    <message>
        <source>Put the best hardware format of no more than this size on side A</source>
        <translation>Das beste Hardwareformat bis zu dieser Größe auf Seite A legen</translation>
    </message>
</context>
<context>
    <name>weft::studio::BatchDialog</name>
    <message>
        <source>Also export textures that have not changed</source>
        <translation>Auch unveränderte Texturen exportieren</translation>
    </message>
    <message>
        <source>Batch Export</source>
        <translation>Stapelexport</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Copy as Command Line</source>
        <translation>Als Befehlszeile kopieren</translation>
    </message>
    <message>
        <source>Open Report</source>
        <translation>Bericht öffnen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Save the project first: the command reads the project&apos;s file.</source>
        <translation>Speichern Sie zuerst das Projekt: Der Befehl liest die Projektdatei.</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>Der Befehl liegt in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Textures to export: %1. Sub-folders are mirrored, and a report is written beside the files.</source>
        <translation>Zu exportierende Texturen: %1. Unterordner werden nachgebildet, und neben die Dateien wird ein Bericht geschrieben.</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>Ausgabeordner</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen …</translation>
    </message>
    <message>
        <source>Exported textures</source>
        <translation>Exportierte Texturen</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textur</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Codec</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Sharing the budget…</source>
        <translation>Budget wird verteilt …</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export läuft …</translation>
    </message>
    <message>
        <source>Stopped. The finished files are whole, and will be skipped next time.</source>
        <translation>Angehalten. Die fertigen Dateien sind vollständig und werden beim nächsten Mal übersprungen.</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Geschrieben</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Exporting… %1 of %2</source>
        <translation>Export läuft … %1 von %2</translation>
    </message>
    <message>
        <source>Written: %1. Unchanged: %2. Failed: %3. Video memory: %4.</source>
        <translation>Geschrieben: %1. Unverändert: %2. Fehlgeschlagen: %3. Grafikspeicher: %4.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Wird angehalten …</translation>
    </message>
</context>
<context>
    <name>weft::studio::CodecSettings</name>
    <message>
        <source>Reset to defaults</source>
        <translation>Auf Standardwerte zurücksetzen</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Reset Settings</source>
        <translation>Einstellungen zurücksetzen</translation>
    </message>
</context>
<context>
    <name>weft::studio::CodecTable</name>
    <message>
        <source>Codec</source>
        <translation>Codec</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Video memory, with all mip levels.</source>
        <translation>Grafikspeicher, mit allen Mip-Stufen.</translation>
    </message>
    <message>
        <source>PSNR: higher is closer to the original.</source>
        <translation>PSNR: Höher ist näher am Original.</translation>
    </message>
    <message>
        <source>Shader cost: reads of video memory for one filtered sample. A plain texture costs 1.</source>
        <translation>Shader-Kosten: Zugriffe auf den Grafikspeicher für eine gefilterte Abtastung. Eine gewöhnliche Textur kostet 1.</translation>
    </message>
    <message>
        <source>auto: %1</source>
        <translation>auto: %1</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Tries every codec below and keeps the best for the target.</source>
        <translation>Probiert jeden der folgenden Codecs und behält den besten für das Ziel.</translation>
    </message>
    <message>
        <source>It cannot reach %1.</source>
        <translation>Er erreicht %1 nicht.</translation>
    </message>
    <message>
        <source>Choose Codec</source>
        <translation>Codec wählen</translation>
    </message>
</context>
<context>
    <name>weft::studio::CurvesPanel</name>
    <message>
        <source>The curves of so large a texture take minutes.</source>
        <translation>Die Kurven einer so großen Textur brauchen Minuten.</translation>
    </message>
    <message>
        <source>Trace Curves</source>
        <translation>Kurven berechnen</translation>
    </message>
    <message>
        <source>Choose Point on Curve</source>
        <translation>Punkt auf Kurve wählen</translation>
    </message>
    <message>
        <source>The budget sets the size, so only the codec was chosen.</source>
        <translation>Das Budget bestimmt die Größe, daher wurde nur der Codec gewählt.</translation>
    </message>
</context>
<context>
    <name>weft::studio::Document</name>
    <message>
        <source>Add Textures</source>
        <translation>Texturen hinzufügen</translation>
    </message>
    <message>
        <source>Remove Textures</source>
        <translation>Texturen entfernen</translation>
    </message>
    <message>
        <source>Change Budget</source>
        <translation>Budget ändern</translation>
    </message>
    <message>
        <source>Relink</source>
        <translation>Neu verknüpfen</translation>
    </message>
</context>
<context>
    <name>weft::studio::ExportDialog</name>
    <message>
        <source>Older DDS header, which cannot say sRGB</source>
        <translation>Älterer DDS-Header, der sRGB nicht angeben kann</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>%1 exportieren</translation>
    </message>
    <message>
        <source>Compressed texture (.%1)</source>
        <translation>Komprimierte Textur (.%1)</translation>
    </message>
    <message>
        <source>One file with the bytes that go to video memory.</source>
        <translation>Eine Datei mit den Bytes, die in den Grafikspeicher kommen.</translation>
    </message>
    <message>
        <source>Decoded image (.png)</source>
        <translation>Decodiertes Bild (.png)</translation>
    </message>
    <message>
        <source>The picture after compression, to look at.</source>
        <translation>Das Bild nach der Kompression, zum Ansehen.</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen …</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>A file of this name exists, and will be replaced.</source>
        <translation>Eine Datei dieses Namens ist vorhanden und wird ersetzt.</translation>
    </message>
    <message>
        <source>%1, %2 of video memory</source>
        <translation>%1, %2 Grafikspeicher</translation>
    </message>
    <message>
        <source>Waiting for the final encode…</source>
        <translation>Warten auf die endgültige Codierung …</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export läuft …</translation>
    </message>
</context>
<context>
    <name>weft::studio::FileCommands</name>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Unsaved work is not safe from a crash: %1</source>
        <translation>Ungespeicherte Arbeit ist nicht gegen einen Absturz gesichert: %1</translation>
    </message>
    <message>
        <source>%1: not opened, because only one such file can be open at a time</source>
        <translation>%1: nicht geöffnet, da immer nur eine solche Datei geöffnet sein kann</translation>
    </message>
    <message>
        <source>Opening the project…</source>
        <translation>Projekt wird geöffnet …</translation>
    </message>
    <message>
        <source>All that Weft opens</source>
        <translation>Alles, was Weft öffnet</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>Projekte</translation>
    </message>
    <message>
        <source>Compressed textures</source>
        <translation>Komprimierte Texturen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Add Textures</source>
        <translation>Texturen hinzufügen</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Relink %1</source>
        <translation>%1 neu verknüpfen</translation>
    </message>
    <message>
        <source>Looking for other missing images…</source>
        <translation>Suche nach weiteren fehlenden Bildern …</translation>
    </message>
    <message>
        <source>Textures relinked: %1</source>
        <translation>Neu verknüpfte Texturen: %1</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>textures</source>
        <translation>Texturen</translation>
    </message>
    <message>
        <source>%1: not saved, because the file exists; choose it by its full name to replace it</source>
        <translation>%1: nicht gespeichert, da die Datei vorhanden ist; wählen Sie sie mit vollem Namen, um sie zu ersetzen</translation>
    </message>
    <message>
        <source>Saving the project…</source>
        <translation>Projekt wird gespeichert …</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>The project has changes that are not saved. Save them?</source>
        <translation>Das Projekt enthält ungespeicherte Änderungen. Sollen sie gespeichert werden?</translation>
    </message>
    <message>
        <source>Restore Unsaved Work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>Weft closed last time before your changes were saved. Restore them?</source>
        <translation>Weft wurde zuletzt beendet, bevor Ihre Änderungen gespeichert waren. Sollen sie wiederhergestellt werden?</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>Nächstes Mal fragen</translation>
    </message>
</context>
<context>
    <name>weft::studio::Importer</name>
    <message>
        <source>%1: the folder holds no images</source>
        <translation>%1: Der Ordner enthält keine Bilder</translation>
    </message>
</context>
<context>
    <name>weft::studio::MainWindow</name>
    <message>
        <source>A studio for textures that stay compressed in video memory.</source>
        <translation>Ein Studio für Texturen, die im Grafikspeicher komprimiert bleiben.</translation>
    </message>
    <message>
        <source>Opens Weft&apos;s sample texture.</source>
        <translation>Öffnet die Beispieltextur von Weft.</translation>
    </message>
    <message>
        <source>Images, folders, a compressed texture or a project.</source>
        <translation>Bilder, Ordner, eine komprimierte Textur oder ein Projekt.</translation>
    </message>
    <message>
        <source>there is no display; the weft command works without one</source>
        <translation>es gibt keinen Bildschirm; der Befehl weft kommt ohne aus</translation>
    </message>
    <message>
        <source>grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>grey and alpha</source>
        <translation>Grau und Alpha</translation>
    </message>
    <message>
        <source>normal map</source>
        <translation>Normal-Map</translation>
    </message>
    <message>
        <source>16-bit grey</source>
        <translation>16-Bit-Grau</translation>
    </message>
    <message>
        <source>no mips</source>
        <translation>keine Mips</translation>
    </message>
    <message>
        <source>%1 levels</source>
        <translation>%1 Stufen</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Adding textures…</source>
        <translation>Texturen werden hinzugefügt …</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen …</translation>
    </message>
    <message>
        <source>Compressing…</source>
        <translation>Wird komprimiert …</translation>
    </message>
    <message>
        <source>Trying the other codecs…</source>
        <translation>Die anderen Codecs werden probiert …</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>The command is not known until the budget has been shared.</source>
        <translation>Der Befehl steht erst fest, wenn das Budget verteilt ist.</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>Der Befehl liegt in der Zwischenablage.</translation>
    </message>
</context>
<context>
    <name>weft::studio::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>…and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
</context>
<context>
    <name>weft::studio::PresetPicker</name>
    <message>
        <source>Delete this preset</source>
        <translation>Diese Vorgabe löschen</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Benutzerdefiniert</translation>
    </message>
    <message>
        <source>Save these settings as a preset</source>
        <translation>Diese Einstellungen als Vorgabe speichern</translation>
    </message>
    <message>
        <source>Delete Preset</source>
        <translation>Vorgabe löschen</translation>
    </message>
    <message>
        <source>Delete the preset “%1”?</source>
        <translation>Die Vorgabe „%1“ löschen?</translation>
    </message>
    <message>
        <source>Apply Preset</source>
        <translation>Vorgabe anwenden</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>Vorgabe speichern</translation>
    </message>
    <message>
        <source>Name of the preset:</source>
        <translation>Name der Vorgabe:</translation>
    </message>
</context>
<context>
    <name>weft::studio::ResultBar</name>
    <message>
        <source>Codec</source>
        <translation>Codec</translation>
    </message>
    <message>
        <source>The method that packs this texture.</source>
        <translation>Das Verfahren, das diese Textur packt.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Video memory, with all mip levels.</source>
        <translation>Grafikspeicher, mit allen Mip-Stufen.</translation>
    </message>
    <message>
        <source>bpp</source>
        <translation>bpp</translation>
    </message>
    <message>
        <source>Bits of video memory for each texel. Uncompressed RGBA takes 32, and 43 with mips.</source>
        <translation>Bit Grafikspeicher pro Texel. Unkomprimiertes RGBA braucht 32, mit Mips 43.</translation>
    </message>
    <message>
        <source>PSNR</source>
        <translation>PSNR</translation>
    </message>
    <message>
        <source>Higher is closer to the original. Above 40 dB, differences are hard to see.</source>
        <translation>Höher ist näher am Original. Über 40 dB sind Unterschiede kaum zu sehen.</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>The typical error of a channel, out of 255.</source>
        <translation>Der typische Fehler eines Kanals, von 255.</translation>
    </message>
    <message>
        <source>Max error</source>
        <translation>Max. Fehler</translation>
    </message>
    <message>
        <source>The largest error of any channel of any texel, out of 255. Mips count under Tolerance and Lossless.</source>
        <translation>Der größte Fehler über alle Kanäle und Texel, von 255. Bei Toleranz und Verlustfrei zählen die Mips mit.</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>How far the normals have turned, on average.</source>
        <translation>Wie weit sich die Normalen im Mittel gedreht haben.</translation>
    </message>
    <message>
        <source>Progress of the encode</source>
        <translation>Fortschritt der Codierung</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>A quick first result. The final encode is on its way.</source>
        <translation>Ein schnelles erstes Ergebnis. Die endgültige Codierung folgt.</translation>
    </message>
</context>
<context>
    <name>weft::studio::SettingsPanel</name>
    <message>
        <source>Edits apply to %1 textures</source>
        <translation>Änderungen gelten für %1 Texturen</translation>
    </message>
    <message>
        <source>Codec settings</source>
        <translation>Codec-Einstellungen</translation>
    </message>
    <message>
        <source>Settings of %1</source>
        <translation>Einstellungen von %1</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textur</translation>
    </message>
    <message>
        <source>Effort and shader cost</source>
        <translation>Aufwand und Shader-Kosten</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>File type</source>
        <translation>Dateityp</translation>
    </message>
    <message>
        <source>Decides which codecs there are to choose from.</source>
        <translation>Bestimmt, welche Codecs zur Wahl stehen.</translation>
    </message>
    <message>
        <source>Weft (shader)</source>
        <translation>Weft (Shader)</translation>
    </message>
    <message>
        <source>Weft&apos;s codecs, which a shader decodes. They give the most freedom in size.</source>
        <translation>Die Codecs von Weft, die ein Shader decodiert. Sie lassen bei der Größe die meiste Freiheit.</translation>
    </message>
    <message>
        <source>DDS (hardware)</source>
        <translation>DDS (Hardware)</translation>
    </message>
    <message>
        <source>BC formats, which desktop GPUs read without a shader.</source>
        <translation>BC-Formate, die Desktop-GPUs ohne Shader lesen.</translation>
    </message>
    <message>
        <source>KTX2 (hardware)</source>
        <translation>KTX2 (Hardware)</translation>
    </message>
    <message>
        <source>BC and ASTC formats, which GPUs read without a shader.</source>
        <translation>BC- und ASTC-Formate, die GPUs ohne Shader lesen.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>What the values mean. Weft suggests it from the file&apos;s name and content.</source>
        <translation>Was die Werte bedeuten. Weft schlägt es anhand von Name und Inhalt der Datei vor.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>A picture in sRGB, with alpha as transparency.</source>
        <translation>Ein Bild in sRGB, mit Alpha als Transparenz.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Roughness, height, masks and the like. Every channel matters by itself.</source>
        <translation>Rauheit, Höhe, Masken und Ähnliches. Jeder Kanal zählt für sich.</translation>
    </message>
    <message>
        <source>Normal map</source>
        <translation>Normal-Map</translation>
    </message>
    <message>
        <source>Directions. X and Y are stored, and Z is rebuilt.</source>
        <translation>Richtungen. X und Y werden gespeichert, Z wird rekonstruiert.</translation>
    </message>
    <message>
        <source>Mip levels</source>
        <translation>Mip-Stufen</translation>
    </message>
    <message>
        <source>Smaller copies that keep the texture from shimmering at a distance.</source>
        <translation>Kleinere Kopien, die verhindern, dass die Textur in der Ferne flimmert.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Derived where that looks right, and otherwise stored.</source>
        <translation>Abgeleitet, wo das richtig aussieht, sonst gespeichert.</translation>
    </message>
    <message>
        <source>Derived</source>
        <translation>Abgeleitet</translation>
    </message>
    <message>
        <source>Uses the smaller levels that some codecs hold anyway, which saves memory.</source>
        <translation>Nutzt die kleineren Stufen, die manche Codecs ohnehin enthalten, und spart so Speicher.</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Every level is filtered with care and compressed by itself.</source>
        <translation>Jede Stufe wird sorgfältig gefiltert und für sich komprimiert.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>For textures that are never seen smaller, such as interface art.</source>
        <translation>Für Texturen, die nie verkleinert zu sehen sind, etwa UI-Grafik.</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>The texture tiles.</source>
        <translation>Die Textur wird gekachelt.</translation>
    </message>
    <message>
        <source>Clamp</source>
        <translation>Begrenzen</translation>
    </message>
    <message>
        <source>The edge texels carry on.</source>
        <translation>Die Randtexel setzen sich fort.</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegeln</translation>
    </message>
    <message>
        <source>Every other tile is flipped.</source>
        <translation>Jede zweite Kachel ist gespiegelt.</translation>
    </message>
    <message>
        <source>Wrap across</source>
        <translation>Rand waagerecht</translation>
    </message>
    <message>
        <source>What lies beyond the left and right edges.</source>
        <translation>Was jenseits des linken und rechten Randes liegt.</translation>
    </message>
    <message>
        <source>Wrap down</source>
        <translation>Rand senkrecht</translation>
    </message>
    <message>
        <source>What lies beyond the top and bottom edges.</source>
        <translation>Was jenseits des oberen und unteren Randes liegt.</translation>
    </message>
    <message>
        <source>Alpha cut-off</source>
        <translation>Alpha-Schwelle</translation>
    </message>
    <message>
        <source>The engine&apos;s alpha test. With it, leaves and fences keep their thickness at a distance.</source>
        <translation>Der Alphatest der Engine. Damit behalten Blätter und Zäune in der Ferne ihre Dicke.</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>How long Weft searches. It makes no difference to the game&apos;s speed.</source>
        <translation>Wie lange Weft sucht. Auf die Geschwindigkeit des Spiels hat das keinen Einfluss.</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Maximal</translation>
    </message>
    <message>
        <source>Limit cost</source>
        <translation>Kostengrenze</translation>
    </message>
    <message>
        <source>Leaves out codecs whose shader reads video memory more often than this for one filtered sample.</source>
        <translation>Schließt Codecs aus, deren Shader für eine gefilterte Abtastung öfter als angegeben auf den Grafikspeicher zugreift.</translation>
    </message>
</context>
<context>
    <name>weft::studio::Stage</name>
    <message>
        <source>Pinned: %1</source>
        <translation>Angeheftet: %1</translation>
    </message>
    <message>
        <source>Inspecting %1. There is no original to compare it with.</source>
        <translation>%1 wird untersucht. Es gibt kein Original zum Vergleich.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Relink…</source>
        <translation>Neu verknüpfen …</translation>
    </message>
    <message>
        <source>Compressing with BC and ASTC…</source>
        <translation>Wird mit BC und ASTC komprimiert…</translation>
    </message>
</context>
<context>
    <name>weft::studio::TargetEditor</name>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>The best picture that fits a size, in bits for each texel (bpp).</source>
        <translation>Das beste Bild, das in eine Größe passt, in Bit pro Texel (bpp).</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>The smallest texture that reaches a quality, as PSNR in decibels.</source>
        <translation>Die kleinste Textur, die eine Qualität erreicht, als PSNR in Dezibel.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>The smallest texture in which no texel strays too far.</source>
        <translation>Die kleinste Textur, in der kein Texel zu stark abweicht.</translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation>Verlustfrei</translation>
    </message>
    <message>
        <source>Every texel comes back exactly.</source>
        <translation>Jedes Texel bleibt exakt erhalten.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>The project&apos;s budget sets this texture&apos;s target.</source>
        <translation>Das Budget des Projekts bestimmt das Ziel dieser Textur.</translation>
    </message>
    <message>
        <source>No target is set, so the codec uses its usual format.</source>
        <translation>Es ist kein Ziel gesetzt, daher verwendet der Codec sein übliches Format.</translation>
    </message>
    <message>
        <source>Rough: for distant or blurred surfaces.</source>
        <translation>Grob: für ferne oder unscharfe Flächen.</translation>
    </message>
    <message>
        <source>Fair: flaws show when you look closely.</source>
        <translation>Ordentlich: Bei genauem Hinsehen zeigen sich Fehler.</translation>
    </message>
    <message>
        <source>Good: hard to tell from the original.</source>
        <translation>Gut: kaum vom Original zu unterscheiden.</translation>
    </message>
    <message>
        <source>Excellent: holds up when magnified.</source>
        <translation>Ausgezeichnet: hält auch der Vergrößerung stand.</translation>
    </message>
    <message>
        <source>No channel of any texel is off by more than %1 of 255.</source>
        <translation>Kein Kanal eines Texels weicht um mehr als %1 von 255 ab.</translation>
    </message>
    <message>
        <source>Change Target</source>
        <translation>Ziel ändern</translation>
    </message>
    <message>
        <source>The best picture that fits in %1.</source>
        <translation>Das beste Bild, das in %1 passt.</translation>
    </message>
</context>
<context>
    <name>weft::studio::TextureModel</name>
    <message>
        <source>Waiting…</source>
        <translation>Wartet …</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
</context>
<context>
    <name>weft::studio::TexturePanel</name>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter textures by name</source>
        <translation>Texturen nach Namen filtern</translation>
    </message>
    <message>
        <source>Textures</source>
        <translation>Texturen</translation>
    </message>
    <message>
        <source>Shares this much video memory among all the textures, so that the worst of them is as good as it can be. It replaces their own targets.</source>
        <translation>Verteilt diesen Grafikspeicher so auf alle Texturen, dass die schlechteste so gut wie möglich wird. Das ersetzt ihre eigenen Ziele.</translation>
    </message>
    <message>
        <source>1 texture</source>
        <translation>1 Textur</translation>
    </message>
    <message>
        <source>%1 textures</source>
        <translation>%1 Texturen</translation>
    </message>
    <message>
        <source>Sharing the budget…</source>
        <translation>Budget wird verteilt …</translation>
    </message>
    <message>
        <source>Still to compress: %1</source>
        <translation>Noch zu komprimieren: %1</translation>
    </message>
    <message>
        <source>Lowest quality: %1</source>
        <translation>Niedrigste Qualität: %1</translation>
    </message>
    <message>
        <source>With problems: %1</source>
        <translation>Mit Problemen: %1</translation>
    </message>
</context>
<context>
    <name>weft::studio::WelcomePage</name>
    <message>
        <source>Drop textures or a folder here</source>
        <translation>Texturen oder einen Ordner hier ablegen</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen …</translation>
    </message>
    <message>
        <source>Open a Folder…</source>
        <translation>Ordner öffnen …</translation>
    </message>
    <message>
        <source>Try the Sample</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>Weft finds the codec that suits each one, and shows what it costs and where it hurts.</source>
        <translation>Weft findet für jede den passenden Codec und zeigt, was er kostet und wo er schadet.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
</context>
<context>
    <name>weft::studio::Worker</name>
    <message>
        <source>there is not enough memory</source>
        <translation>der Arbeitsspeicher reicht nicht</translation>
    </message>
</context>
<context>
    <name>weft::studio::Workspace</name>
    <message>
        <source>Textures</source>
        <translation>Texturen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Size and Quality</source>
        <translation>Größe und Qualität</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Texel</source>
        <translation>Texel</translation>
    </message>
</context>
<context>
    <name>weft::viewer::Canvas</name>
    <message>
        <source>Texture view</source>
        <translation>Texturansicht</translation>
    </message>
    <message>
        <source>The arrow keys move the view, and with Shift the split. Enter pins the texel at the centre, the arrow keys then move the pin, and Escape frees it.</source>
        <translation>Die Pfeiltasten verschieben die Ansicht, mit Umschalt die Trennlinie. Die Eingabetaste heftet das Texel in der Mitte an, die Pfeiltasten bewegen dann die Markierung, und Escape löst sie.</translation>
    </message>
</context>
<context>
    <name>weft::viewer::Captions</name>
    <message>
        <source>Showing mip level %1</source>
        <translation>Angezeigt: Mip-Stufe %1</translation>
    </message>
    <message>
        <source>Frame time: A %1 ms, B %2 ms</source>
        <translation>Bildzeit: A %1 ms, B %2 ms</translation>
    </message>
    <message>
        <source>Frame time: %1 ms</source>
        <translation>Bildzeit: %1 ms</translation>
    </message>
    <message>
        <source>Side A</source>
        <translation>Seite A</translation>
    </message>
    <message>
        <source>Side B</source>
        <translation>Seite B</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>A higher gain shows smaller differences</source>
        <translation>Eine höhere Verstärkung zeigt kleinere Unterschiede</translation>
    </message>
    <message>
        <source>Heat map legend</source>
        <translation>Legende der Heatmap</translation>
    </message>
    <message>
        <source>The largest difference between A and B in any channel on show, out of 255</source>
        <translation>Der größte Unterschied zwischen A und B in einem der angezeigten Kanäle, von 255</translation>
    </message>
    <message>
        <source>Flip to B (X)</source>
        <translation>Zu B wechseln (X)</translation>
    </message>
    <message>
        <source>Flip to A (X)</source>
        <translation>Zu A wechseln (X)</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>Preparing the picture…</source>
        <translation>Bild wird vorbereitet …</translation>
    </message>
</context>
<context>
    <name>weft::viewer::ChartView</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Datenreihe</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Logarithmic scale</source>
        <translation>Logarithmische Skala</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern …</translation>
    </message>
    <message>
        <source>Save the plot as PNG, PDF or CSV</source>
        <translation>Diagramm als PNG, PDF oder CSV speichern</translation>
    </message>
</context>
<context>
    <name>weft::viewer::CurvePlot</name>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>For comparison only</source>
        <translation>Nur zum Vergleich</translation>
    </message>
    <message>
        <source>Click or press Enter to use it</source>
        <translation>Zum Übernehmen klicken oder Eingabetaste drücken</translation>
    </message>
    <message>
        <source>Rate-distortion plot</source>
        <translation>Rate-Verzerrungs-Diagramm</translation>
    </message>
    <message>
        <source>Bits per texel</source>
        <translation>Bit pro Texel</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>PSNR (dB)</source>
        <translation>PSNR (dB)</translation>
    </message>
</context>
<context>
    <name>weft::viewer::Plot</name>
    <message>
        <source>Save Plot</source>
        <translation>Diagramm speichern</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
</context>
<context>
    <name>weft::viewer::RatePlot</name>
    <message>
        <source>Measuring…</source>
        <translation>Messung …</translation>
    </message>
    <message>
        <source>Quality measure</source>
        <translation>Qualitätsmaß</translation>
    </message>
    <message>
        <source>The size of the error in decibels: higher is better</source>
        <translation>Die Größe des Fehlers in Dezibel: Höher ist besser</translation>
    </message>
    <message>
        <source>How much of the structure is kept: 1 is all of it</source>
        <translation>Wie viel der Struktur erhalten bleibt: 1 heißt alles</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern …</translation>
    </message>
    <message>
        <source>Save the plot as PNG, PDF or CSV</source>
        <translation>Diagramm als PNG, PDF oder CSV speichern</translation>
    </message>
    <message>
        <source>Reset Zoom</source>
        <translation>Zoom zurücksetzen</translation>
    </message>
</context>
<context>
    <name>weft::viewer::StatisticsPanel</name>
    <message>
        <source>The codec&apos;s figures</source>
        <translation>Die Kennzahlen des Codecs</translation>
    </message>
    <message>
        <source>How the codec spent its bits appears here once a texture is compressed.</source>
        <translation>Sobald eine Textur komprimiert ist, steht hier, wofür der Codec seine Bits verwendet hat.</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Zählung läuft …</translation>
    </message>
    <message>
        <source>This codec has no statistics.</source>
        <translation>Dieser Codec hat keine Statistik.</translation>
    </message>
</context>
<context>
    <name>weft::viewer::TexelInspector</name>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>The texel&apos;s values</source>
        <translation>Die Werte des Texels</translation>
    </message>
    <message>
        <source>What the codec stored</source>
        <translation>Was der Codec gespeichert hat</translation>
    </message>
    <message>
        <source>Point at the texture to see a texel&apos;s values and what the codec stored there. Click to pin it.</source>
        <translation>Zeigen Sie auf die Textur, um die Werte eines Texels zu sehen und was der Codec dort gespeichert hat. Ein Klick heftet es an.</translation>
    </message>
    <message>
        <source>(%1, %2) of level %3</source>
        <translation>(%1, %2) in Stufe %3</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
</context>
<context>
    <name>weft::viewer::ViewControls</name>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>View controls</source>
        <translation>Ansichtssteuerung</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Geteilt</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>One at a Time</source>
        <translation>Abwechselnd</translation>
    </message>
    <message>
        <source>Difference Heat Map</source>
        <translation>Differenz-Heatmap</translation>
    </message>
    <message>
        <source>Flip Between A and B</source>
        <translation>Zwischen A und B wechseln</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>Flat Image</source>
        <translation>Flaches Bild</translation>
    </message>
    <message>
        <source>Cube</source>
        <translation>Würfel</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>Tunnel</translation>
    </message>
    <message>
        <source>Receding Plane</source>
        <translation>Fliehende Ebene</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Lit Sphere</source>
        <translation>Beleuchtete Kugel</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>Kugel</translation>
    </message>
    <message>
        <source>Keep Moving</source>
        <translation>In Bewegung halten</translation>
    </message>
    <message>
        <source>Normal Map&apos;s Green Points Down (DirectX)</source>
        <translation>Grün der Normal-Map zeigt nach unten (DirectX)</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>All Channels</source>
        <translation>Alle Kanäle</translation>
    </message>
    <message>
        <source>Without Alpha</source>
        <translation>Ohne Alpha</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Mip Level</source>
        <translation>Mip-Stufe</translation>
    </message>
    <message>
        <source>Larger Level</source>
        <translation>Größere Stufe</translation>
    </message>
    <message>
        <source>Smaller Level</source>
        <translation>Kleinere Stufe</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Sharp texels when magnified, and otherwise trilinear</source>
        <translation>Scharfe Texel bei Vergrößerung, sonst trilinear</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>Nächster Nachbar</translation>
    </message>
    <message>
        <source>Bilinear</source>
        <translation>Bilinear</translation>
    </message>
    <message>
        <source>Trilinear</source>
        <translation>Trilinear</translation>
    </message>
    <message>
        <source>Next Filter</source>
        <translation>Nächster Filter</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Überlagerung</translation>
    </message>
    <message>
        <source>Next Overlay</source>
        <translation>Nächste Überlagerung</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Pixel Grid When Zoomed In</source>
        <translation>Pixelraster bei Vergrößerung</translation>
    </message>
    <message>
        <source>Tile 3×3</source>
        <translation>3×3 kacheln</translation>
    </message>
    <message>
        <source>Mip</source>
        <translation>Mip</translation>
    </message>
    <message>
        <source>The level that a game would use at this size on screen</source>
        <translation>Die Stufe, die ein Spiel bei dieser Größe auf dem Bildschirm verwenden würde</translation>
    </message>
    <message>
        <source>No Overlay</source>
        <translation>Keine Überlagerung</translation>
    </message>
    <message>
        <source>Level %1: %2×%3</source>
        <translation>Stufe %1: %2×%3</translation>
    </message>
    <message>
        <source>Mip %1</source>
        <translation>Mip %1</translation>
    </message>
</context>
<context>
    <name>weft::viewer::ViewPanel</name>
    <message>
        <source>The texture cannot be shown: %1.</source>
        <translation>Die Textur kann nicht angezeigt werden: %1.</translation>
    </message>
    <message>
        <source>Showing the CPU&apos;s decode, without 3D scenes: %1.</source>
        <translation>Angezeigt wird die Decodierung der CPU, ohne 3D-Szenen: %1.</translation>
    </message>
    <message>
        <source>Showing the CPU&apos;s decode: %1.</source>
        <translation>Angezeigt wird die Decodierung der CPU: %1.</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>%1 (draft)</source>
        <translation>%1 (Entwurf)</translation>
    </message>
    <message>
        <source>Current: %1</source>
        <translation>Aktuell: %1</translation>
    </message>
</context>
</TS>
