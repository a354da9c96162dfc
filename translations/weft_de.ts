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
        <extracomment>app/export/targets</extracomment>
        <translation>OpenGL (GLSL)</translation>
    </message>
    <message>
        <source>Vulkan (GLSL 4.50)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Vulkan (GLSL 4.50)</translation>
    </message>
    <message>
        <source>WebGL and three.js</source>
        <extracomment>app/export/targets</extracomment>
        <translation>WebGL und three.js</translation>
    </message>
    <message>
        <source>The payload, its GLSL decoder and a small C++ program that draws it.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Die Nutzdaten, ihr GLSL-Decoder und ein kleines C++-Programm, das sie zeichnet.</translation>
    </message>
    <message>
        <source>The payload, its decoder as an HLSL include, and each engine&apos;s import settings.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Die Nutzdaten, ihr Decoder als HLSL-Include und die Importeinstellungen jeder Engine.</translation>
    </message>
    <message>
        <source>The payload, its decoder for Vulkan, and the steps to bind it.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Die Nutzdaten, ihr Decoder für Vulkan und die Schritte zum Einbinden.</translation>
    </message>
    <message>
        <source>A page that shows the texture, a JavaScript loader and a three.js helper.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Eine Seite, die die Textur zeigt, ein JavaScript-Lader und ein Hilfsmodul für three.js.</translation>
    </message>
    <message>
        <source>%1 is a hardware format and needs no export: give the engine its DDS or KTX2 file</source>
        <extracomment>app/export</extracomment>
        <translation>%1 ist ein Hardwareformat und braucht keinen Export: Geben Sie der Engine die DDS- oder KTX2-Datei</translation>
    </message>
    <message>
        <source>there is not enough memory for it</source>
        <extracomment>app/batch</extracomment>
        <translation>der Arbeitsspeicher reicht dafür nicht</translation>
    </message>
    <message>
        <source>it and %1 would both be written to %2; rename or remove one of them</source>
        <extracomment>app/batch</extracomment>
        <translation>diese Datei und %1 würden beide nach %2 geschrieben; benennen Sie eine um oder entfernen Sie sie</translation>
    </message>
    <message>
        <source>its output, %1, would replace a source</source>
        <extracomment>app/batch</extracomment>
        <translation>die Ausgabe %1 würde eine Quelldatei ersetzen</translation>
    </message>
    <message>
        <source>Written</source>
        <extracomment>app/batch</extracomment>
        <translation>Geschrieben</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <extracomment>app/batch</extracomment>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Failed</source>
        <extracomment>app/batch</extracomment>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <extracomment>app/batch
----------
core/codecs/hardware
----------
core/codecs/hardware/decode</extracomment>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>exact</source>
        <extracomment>app/batch</extracomment>
        <translation>exakt</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <extracomment>app/batch</extracomment>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Weft batch report</source>
        <extracomment>app/batch</extracomment>
        <translation>Weft-Stapelbericht</translation>
    </message>
    <message>
        <source>Written: %1. Unchanged: %2. Failed: %3.</source>
        <extracomment>app/batch</extracomment>
        <translation>Geschrieben: %1. Unverändert: %2. Fehlgeschlagen: %3.</translation>
    </message>
    <message>
        <source>Video memory: %1 of a budget of %2.</source>
        <extracomment>app/batch</extracomment>
        <translation>Grafikspeicher: %1 bei einem Budget von %2.</translation>
    </message>
    <message>
        <source>Video memory: %1.</source>
        <extracomment>app/batch</extracomment>
        <translation>Grafikspeicher: %1.</translation>
    </message>
    <message>
        <source>Texture</source>
        <extracomment>app/batch</extracomment>
        <translation>Textur</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>app/batch</extracomment>
        <translation>Status</translation>
    </message>
    <message>
        <source>Codec</source>
        <extracomment>app/batch</extracomment>
        <translation>Codec</translation>
    </message>
    <message>
        <source>Size</source>
        <extracomment>app/batch</extracomment>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Memory</source>
        <extracomment>app/batch</extracomment>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Bits per texel</source>
        <extracomment>app/batch
----------
core/codecs/wavelet</extracomment>
        <translation>Bit pro Texel</translation>
    </message>
    <message>
        <source>PSNR</source>
        <extracomment>app/batch</extracomment>
        <translation>PSNR</translation>
    </message>
    <message>
        <source>Largest error</source>
        <extracomment>app/batch</extracomment>
        <translation>Größter Fehler</translation>
    </message>
    <message>
        <source>Notes</source>
        <extracomment>app/batch</extracomment>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>a budget of %1 is too small: these textures need at least %2 (%3 bytes)</source>
        <extracomment>app/batch</extracomment>
        <translation>ein Budget von %1 ist zu klein: Diese Texturen brauchen mindestens %2 (%3 Byte)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a size such as 4096, 512KiB or 64MiB</source>
        <extracomment>app/batch</extracomment>
        <translation>„%1“ ist keine Größe wie 4096, 512KiB oder 64MiB</translation>
    </message>
    <message>
        <source>cannot read the folder: %1</source>
        <extracomment>app/batch
----------
app/export</extracomment>
        <translation>der Ordner kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>line %1: the text is not valid Unicode; save the file as UTF-8</source>
        <extracomment>app/project</extracomment>
        <translation>Zeile %1: Der Text ist kein gültiges Unicode; speichern Sie die Datei als UTF-8</translation>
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
core/base
----------
core/pipeline</extracomment>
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
        <source>a name is not valid UTF-8</source>
        <extracomment>app/project</extracomment>
        <translation>ein Name ist kein gültiges UTF-8</translation>
    </message>
    <message>
        <source>a plot&apos;s name must end in .png, .pdf or .csv</source>
        <extracomment>app/studio/plots</extracomment>
        <translation>der Name eines Diagramms muss auf .png, .pdf oder .csv enden</translation>
    </message>
    <message>
        <source>there is too little memory</source>
        <extracomment>gpu/view</extracomment>
        <translation>der Arbeitsspeicher reicht nicht</translation>
    </message>
    <message>
        <source>the sizes differ: %1×%2 and %3×%4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>die Größen unterscheiden sich: %1×%2 und %3×%4</translation>
    </message>
    <message>
        <source>no codec can hold this texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>kein Codec kann diese Textur aufnehmen</translation>
    </message>
    <message>
        <source>the shader cannot stay within %1 fetches a sample: %2 needs %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>der Shader kommt nicht mit %1 Zugriffen pro Abtastung aus: %2 braucht %3</translation>
    </message>
    <message>
        <source>%1 bpp cannot be met: the least is %2 bpp, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 bpp sind nicht erreichbar: Das Minimum sind %2 bpp, mit %3</translation>
    </message>
    <message>
        <source>an error of at most %1 cannot be met: the least is %2, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>ein Fehler von höchstens %1 ist nicht erreichbar: Das Minimum ist %2, mit %3</translation>
    </message>
    <message>
        <source>the texture cannot be kept exactly: the least error is %1, with %2</source>
        <extracomment>core/pipeline</extracomment>
        <translation>die Textur lässt sich nicht exakt erhalten: Der kleinste Fehler ist %1, mit %2</translation>
    </message>
    <message>
        <source>%1 dB cannot be met: the most is %2 dB, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 dB sind nicht erreichbar: Das Maximum sind %2 dB, mit %3</translation>
    </message>
    <message>
        <source>a .%1 file cannot hold %2; write a .%3 file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>eine .%1-Datei kann %2 nicht aufnehmen; schreiben Sie eine .%3-Datei</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>app/batch
----------
core/base
----------
core/codec
----------
core/pipeline</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>none of the codecs has a setting &apos;%1&apos;</source>
        <extracomment>core/pipeline</extracomment>
        <translation>keiner der Codecs hat eine Einstellung „%1“</translation>
    </message>
    <message>
        <source>an alpha cut-off must be above 0 and below 1, not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>eine Alpha-Schwelle muss über 0 und unter 1 liegen, nicht bei %1</translation>
    </message>
    <message>
        <source>a limit on fetches must be at least 1, not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>eine Grenze für Zugriffe muss mindestens 1 sein, nicht %1</translation>
    </message>
    <message>
        <source>there is no curve &apos;%1&apos;; there are %2</source>
        <extracomment>core/pipeline</extracomment>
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
core/codecs/hardware/decode
----------
core/codecs/wavelet</extracomment>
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
        <source>its header has the wrong length</source>
        <extracomment>core/container</extracomment>
        <translation>ihr Header hat die falsche Länge</translation>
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
        <extracomment>core/codecs/dct</extracomment>
        <translation>Gibt jeder 8×8-Zelle nur die Bits, die ihre Details brauchen, Mips inbegriffen; braucht am wenigsten Speicher, hat aber einen aufwendigen Shader.</translation>
    </message>
    <message>
        <source>Spare smooth areas</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Glatte Flächen schonen</translation>
    </message>
    <message>
        <source>Moves bits from busy areas, which hide errors, to smooth ones, which show them. 0 gives the highest PSNR, and 1 the highest SSIM.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Verlagert Bits von unruhigen Bereichen, die Fehler verbergen, zu glatten, die sie zeigen. 0 ergibt das höchste PSNR, 1 das höchste SSIM.</translation>
    </message>
    <message>
        <source>Most symbols in a cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Höchstzahl Symbole je Zelle</translation>
    </message>
    <message>
        <source>The shader reads a cell&apos;s symbols one by one, so this caps the time of the slowest sample. Lower values blur the busiest cells; 256 is no limit.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Der Shader liest die Symbole einer Zelle nacheinander; dies begrenzt also die Dauer der langsamsten Abtastung. Kleinere Werte zeichnen die detailreichsten Zellen weich; 256 heißt unbegrenzt.</translation>
    </message>
    <message>
        <source>Bits per cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Bit pro Zelle</translation>
    </message>
    <message>
        <source>Transforms</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Transformationen</translation>
    </message>
    <message>
        <source>Blue cells are coded as waves, yellow ones as hard edges, and black ones are flat.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Blaue Zellen sind als Wellen codiert, gelbe als harte Kanten, und schwarze sind einfarbig.</translation>
    </message>
    <message>
        <source>the payload is damaged: its header is not one that dct writes</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>die Nutzdaten sind beschädigt: Ihr Header stammt nicht von dct</translation>
    </message>
    <message>
        <source>the payload is damaged: level %1 is not where it should be</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal
----------
core/codecs/nodal</extracomment>
        <translation>die Nutzdaten sind beschädigt: Stufe %1 liegt nicht an ihrem Platz</translation>
    </message>
    <message>
        <source>the payload is damaged: it is too short for its size</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal
----------
core/codecs/nodal</extracomment>
        <translation>die Nutzdaten sind beschädigt: Sie sind für ihre Bildgröße zu kurz</translation>
    </message>
    <message>
        <source>Cells (%)</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Zellen (%)</translation>
    </message>
    <message>
        <source>Quantiser step</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Quantisierungsschritt</translation>
    </message>
    <message>
        <source>Bits in a cell, on average</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Bit pro Zelle im Mittel</translation>
    </message>
    <message>
        <source>Symbols in a cell, on average</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Symbole pro Zelle im Mittel</translation>
    </message>
    <message>
        <source>Empty cells (%)</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Leere Zellen (%)</translation>
    </message>
    <message>
        <source>Hard-edged cells (%)</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Zellen mit harten Kanten (%)</translation>
    </message>
    <message>
        <source>Levels that cost nothing</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal</extracomment>
        <translation>Stufen, die nichts kosten</translation>
    </message>
    <message>
        <source>Symbols per cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Symbole pro Zelle</translation>
    </message>
    <message>
        <source>Symbols</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>Bits</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>(%1, %2) of level %3</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal</extracomment>
        <translation>(%1, %2) in Stufe %3</translation>
    </message>
    <message>
        <source>Transform</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Transformation</translation>
    </message>
    <message>
        <source>none: the cell is flat</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>keine: Die Zelle ist einfarbig</translation>
    </message>
    <message>
        <source>Haar, for hard edges</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Haar, für harte Kanten</translation>
    </message>
    <message>
        <source>cosine</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Kosinus</translation>
    </message>
    <message>
        <source>Read as</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal</extracomment>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>the mean of %1×%1 texels</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Mittelwert von %1×%1 Texeln</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Koeffizienten</translation>
    </message>
    <message>
        <source>Frequency: across + 8 × down</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Frequenz: waagerecht + 8 × senkrecht</translation>
    </message>
    <message>
        <source>Axis %1</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Achse %1</translation>
    </message>
    <message>
        <source>Repeats each block&apos;s own shape inside it, so one block gives three mip levels; cheap to sample, and good only for smooth images.</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Wiederholt in jedem Block dessen eigene Form, sodass ein Block drei Mip-Stufen ergibt; günstig abzutasten, aber nur für glatte Bilder gut.</translation>
    </message>
    <message>
        <source>Normal map detail</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Details der Normal-Map</translation>
    </message>
    <message>
        <source>X and Y can share a block, which keeps only the fine detail that they have in common, or have one each at twice the size. Automatic shares unless a target asks for more. Other textures ignore this.</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>X und Y können sich einen Block teilen, der nur ihre gemeinsamen feinen Details bewahrt, oder bei doppelter Größe je einen eigenen haben. Automatisch teilt, sofern kein Ziel mehr verlangt. Für andere Texturen ohne Wirkung.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <extracomment>core/codecs/fractal
----------
core/codecs/hardware
----------
core/codecs/nodal
----------
core/codecs/runs
----------
core/codecs/wavelet</extracomment>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Shared by X and Y</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Gemeinsam für X und Y</translation>
    </message>
    <message>
        <source>Separate for X and Y</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Getrennt für X und Y</translation>
    </message>
    <message>
        <source>Scales</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Skalierungen</translation>
    </message>
    <message>
        <source>How strongly each quarter of a block repeats the block&apos;s shape: black not at all, then blue, red and yellow.</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Wie stark jedes Viertel eines Blocks dessen Form wiederholt: Schwarz gar nicht, dann Blau, Rot und Gelb.</translation>
    </message>
    <message>
        <source>the payload is damaged: its blocks do not suit its channels</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>die Nutzdaten sind beschädigt: Ihre Blöcke passen nicht zu ihren Kanälen</translation>
    </message>
    <message>
        <source>%1: mean</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1: Mittelwert</translation>
    </message>
    <message>
        <source>Y %1, U %2, V %3</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Y %1, U %2, V %3</translation>
    </message>
    <message>
        <source>%1: differences</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1: Differenzen</translation>
    </message>
    <message>
        <source>%1: scales</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1: Skalierungen</translation>
    </message>
    <message>
        <source>%1 (here %2)</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1 (hier %2)</translation>
    </message>
    <message>
        <source>Quadrants (%)</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Quadranten (%)</translation>
    </message>
    <message>
        <source>Scale</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Differences</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Differenzen</translation>
    </message>
    <message>
        <source>Steps from the block&apos;s mean</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Schritte vom Mittelwert des Blocks</translation>
    </message>
    <message>
        <source>Bits for each 4×4 block</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Bit pro 4×4-Block</translation>
    </message>
    <message>
        <source>Least difference</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Kleinste Differenz</translation>
    </message>
    <message>
        <source>Difference step</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Differenzschritt</translation>
    </message>
    <message>
        <source>mean + difference + scale × difference</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Mittelwert + Differenz + Skalierung × Differenz</translation>
    </message>
    <message>
        <source>mean + difference</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Mittelwert + Differenz</translation>
    </message>
    <message>
        <source>mean</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Block</source>
        <extracomment>core/codecs/fractal
----------
core/codecs/hardware
----------
core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>Block</translation>
    </message>
    <message>
        <source>Colour</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Alpha</source>
        <extracomment>core/codecs/fractal
----------
core/codecs/hardware/decode</extracomment>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>ASTC keeps a normal&apos;s X in red and its Y in alpha; the shader rebuilds Z</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>ASTC speichert X einer Normalen in Rot und Y in Alpha; der Shader rekonstruiert Z</translation>
    </message>
    <message>
        <source>%1×%2 (%3 bpp)</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>%1×%2 (%3 bpp)</translation>
    </message>
    <message>
        <source>The hardware format of phones and tablets, from 0.89 to 8 bits a texel; it holds any texture and needs no shader code.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Das Hardwareformat von Smartphones und Tablets, mit 0,89 bis 8 Bit pro Texel; es nimmt jede Textur auf und braucht keinen Shader-Code.</translation>
    </message>
    <message>
        <source>Block size</source>
        <extracomment>core/codecs/hardware
----------
core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>Blockgröße</translation>
    </message>
    <message>
        <source>Every block takes 16 bytes, so larger blocks give a smaller and softer texture. Automatic follows the target, and is 6×6 without one.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Jeder Block belegt 16 Byte; größere Blöcke ergeben also eine kleinere und weichere Textur. Automatisch folgt dem Ziel und ist ohne Ziel 6×6.</translation>
    </message>
    <message>
        <source>Partitions</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Partitionen</translation>
    </message>
    <message>
        <source>How many separate colour ranges each block needs: black for a flat block, then brighter from one to four.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Wie viele getrennte Farbbereiche jeder Block braucht: Schwarz für einen einfarbigen Block, dann heller von eins bis vier.</translation>
    </message>
    <message>
        <source>Flat</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Einfarbig</translation>
    </message>
    <message>
        <source>Invalid</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Ungültig</translation>
    </message>
    <message>
        <source>Endpoint levels</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Endpunktstufen</translation>
    </message>
    <message>
        <source>Weight grid</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Gewichtsraster</translation>
    </message>
    <message>
        <source>Weight levels</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Gewichtsstufen</translation>
    </message>
    <message>
        <source>Weight planes</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Gewichtsebenen</translation>
    </message>
    <message>
        <source>the ASTC library failed with %1</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>die ASTC-Bibliothek ist mit %1 fehlgeschlagen</translation>
    </message>
    <message>
        <source>Block ranges</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Blockspannen</translation>
    </message>
    <message>
        <source>How widely the values in each block are spread. Brighter blocks have coarser steps, and lose more.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Wie weit die Werte in jedem Block streuen. Hellere Blöcke haben gröbere Stufen und verlieren mehr.</translation>
    </message>
    <message>
        <source>(%1, %2, %3)</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>(%1, %2, %3)</translation>
    </message>
    <message>
        <source>Colour endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Farbendpunkte</translation>
    </message>
    <message>
        <source>Alpha endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Alpha-Endpunkte</translation>
    </message>
    <message>
        <source>Red endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Rot-Endpunkte</translation>
    </message>
    <message>
        <source>Green endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Grün-Endpunkte</translation>
    </message>
    <message>
        <source>The usual desktop hardware format for colour, opaque or cut out, at 4 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Das übliche Desktop-Hardwareformat für Farbe, deckend oder ausgestanzt, mit 4 Bit pro Texel.</translation>
    </message>
    <message>
        <source>The desktop hardware format for colour with smooth alpha, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Das Desktop-Hardwareformat für Farbe mit weichem Alpha, mit 8 Bit pro Texel.</translation>
    </message>
    <message>
        <source>The desktop hardware format for one channel, such as roughness or height, at 4 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Das Desktop-Hardwareformat für einen Kanal wie Rauheit oder Höhe, mit 4 Bit pro Texel.</translation>
    </message>
    <message>
        <source>The desktop hardware format for normal maps, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Das Desktop-Hardwareformat für Normal-Maps, mit 8 Bit pro Texel.</translation>
    </message>
    <message>
        <source>%1×%2 will not load in Direct3D or WebGL, which need each side of a BC texture to be a multiple of 4</source>
        <extracomment>core/codecs/hardware/encode
----------
core/pipeline</extracomment>
        <translation>%1×%2 lässt sich in Direct3D und WebGL nicht laden, denn dort muss jede Seite einer BC-Textur ein Vielfaches von 4 sein</translation>
    </message>
    <message>
        <source>bc1 makes each texel opaque or transparent; bc3 keeps partial alpha</source>
        <extracomment>core/codecs/hardware/encode
----------
core/pipeline</extracomment>
        <translation>bc1 macht jedes Texel deckend oder transparent; bc3 erhält Zwischenwerte von Alpha</translation>
    </message>
    <message>
        <source>bc5 keeps grey in red and alpha in green</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>bc5 speichert Grau in Rot und Alpha in Grün</translation>
    </message>
    <message>
        <source>%1 does not hold normal maps; use bc5 or astc</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>%1 nimmt keine Normal-Maps auf; verwenden Sie bc5 oder astc</translation>
    </message>
    <message>
        <source>bc1 cannot hold data with alpha, since it blackens transparent texels; use bc3 or astc</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc1 kann keine Daten mit Alpha aufnehmen, da es transparente Texel schwärzt; verwenden Sie bc3 oder astc</translation>
    </message>
    <message>
        <source>bc4 holds only grey without alpha; use bc1, bc3 or astc</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc4 nimmt nur Grau ohne Alpha auf; verwenden Sie bc1, bc3 oder astc</translation>
    </message>
    <message>
        <source>Blocks</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Bits a texel in each level</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Bit pro Texel in jeder Stufe</translation>
    </message>
    <message>
        <source>Transfer function</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Transferfunktion</translation>
    </message>
    <message>
        <source>Swizzle</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Kanalzuordnung</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <extracomment>core/codecs/hardware
----------
core/codecs/runs</extracomment>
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
        <source>compression %1</source>
        <extracomment>core/container
----------
core/io</extracomment>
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
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Der Abstand der Knoten. Engere Knoten folgen Farbwechseln besser und brauchen mehr Speicher. Automatisch lässt das Ziel entscheiden und ist ohne Ziel 4.</translation>
    </message>
    <message>
        <source>2×2 texels</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>2×2 Texel</translation>
    </message>
    <message>
        <source>4×4 texels</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>4×4 Texel</translation>
    </message>
    <message>
        <source>8×8 texels</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>8×8 Texel</translation>
    </message>
    <message>
        <source>Node colour</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Knotenfarbe</translation>
    </message>
    <message>
        <source>The bits of red, green and blue at a node. Full depth avoids bands in smooth shading. Alpha, grey and normals always have full depth. Automatic lets the target choose, and is 5, 6 and 5 without one.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Die Bits für Rot, Grün und Blau an einem Knoten. Volle Tiefe vermeidet Streifen in weichen Verläufen. Alpha, Grau und Normalen haben immer volle Tiefe. Automatisch lässt das Ziel entscheiden und ist ohne Ziel 5, 6 und 5.</translation>
    </message>
    <message>
        <source>5, 6 and 5 bits</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>5, 6 und 5 Bit</translation>
    </message>
    <message>
        <source>Full depth</source>
        <extracomment>core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>Volle Tiefe</translation>
    </message>
    <message>
        <source>Colour distance</source>
        <extracomment>core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>Farbabstand</translation>
    </message>
    <message>
        <source>How colours are compared. RGB gives the highest PSNR. Weighted RGB favours brightness over hue, and CIE Luv follows the eye in both.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Wie Farben verglichen werden. RGB ergibt das höchste PSNR. Gewichtetes RGB stellt Helligkeit über Farbton, und CIE Luv folgt in beidem dem Auge.</translation>
    </message>
    <message>
        <source>RGB</source>
        <extracomment>core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>RGB</translation>
    </message>
    <message>
        <source>Weighted RGB</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Gewichtetes RGB</translation>
    </message>
    <message>
        <source>CIE Luv</source>
        <extracomment>core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>CIE Luv</translation>
    </message>
    <message>
        <source>Gives each texel one of the four colours at the corners of its block; the cheapest shader, and good for sharp edges between unlike colours.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Gibt jedem Texel eine der vier Farben an den Ecken seines Blocks; der sparsamste Shader, gut für scharfe Kanten zwischen ungleichen Farben.</translation>
    </message>
    <message>
        <source>Nodes and corners</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Knoten und Ecken</translation>
    </message>
    <message>
        <source>The corner that each texel chose: orange top left, blue top right, green bottom left and purple bottom right. On levels of up to 2048 texels a side, dots mark the nodes.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Die Ecke, die jedes Texel gewählt hat: Orange oben links, Blau oben rechts, Grün unten links und Violett unten rechts. In Stufen bis 2048 Texel pro Seite markieren Punkte die Knoten.</translation>
    </message>
    <message>
        <source>Node colours</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Knotenfarben</translation>
    </message>
    <message>
        <source>The colour that is stored at each node.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Die an jedem Knoten gespeicherte Farbe.</translation>
    </message>
    <message>
        <source>the payload is damaged: its block size or node format is not valid</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>die Nutzdaten sind beschädigt: Blockgröße oder Knotenformat ist ungültig</translation>
    </message>
    <message>
        <source>Top left</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top right</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Unten rechts</translation>
    </message>
    <message>
        <source>Bits of each channel of a node</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Bit pro Kanal eines Knotens</translation>
    </message>
    <message>
        <source>Nodes</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Nodes that no texel chose</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Von keinem Texel gewählte Knoten</translation>
    </message>
    <message>
        <source>Corners that a block uses</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Genutzte Ecken pro Block</translation>
    </message>
    <message>
        <source>Corners</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Ecken</translation>
    </message>
    <message>
        <source>Blocks (%)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Blöcke (%)</translation>
    </message>
    <message>
        <source>Corners that texels chose</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Von Texeln gewählte Ecken</translation>
    </message>
    <message>
        <source>Corner</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Ecke</translation>
    </message>
    <message>
        <source>Texels (%)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Texel (%)</translation>
    </message>
    <message>
        <source>(%1, %2)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>(%1, %2)</translation>
    </message>
    <message>
        <source>Corner chosen</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Gewählte Ecke</translation>
    </message>
    <message>
        <source>%1 at node (%2, %3)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>%1 am Knoten (%2, %3)</translation>
    </message>
    <message>
        <source>%1 texels</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>%1 Texel</translation>
    </message>
    <message>
        <source>Run colour</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Lauffarbe</translation>
    </message>
    <message>
        <source>How a run stores its colour. Bits saved here pay for more runs. Automatic weighs palettes of every size against every bit depth.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Wie ein Lauf seine Farbe speichert. Hier gesparte Bits erlauben mehr Läufe. Automatisch wägt Paletten jeder Größe gegen jede Bittiefe ab.</translation>
    </message>
    <message>
        <source>6 bits a channel</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>6 Bit pro Kanal</translation>
    </message>
    <message>
        <source>YUV</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>YUV</translation>
    </message>
    <message>
        <source>Palette</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Scan</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Abtastpfad</translation>
    </message>
    <message>
        <source>The path that runs follow through a block. The Hilbert and Moore curves make compact runs and suit most images. Rows and columns suit stripes.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Der Weg, dem die Läufe durch einen Block folgen. Hilbert- und Moore-Kurve ergeben kompakte Läufe und passen zu den meisten Bildern. Zeilen und Spalten passen zu Streifen.</translation>
    </message>
    <message>
        <source>Hilbert curve</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Hilbert-Kurve</translation>
    </message>
    <message>
        <source>Moore curve</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Moore-Kurve</translation>
    </message>
    <message>
        <source>Z-order</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Z-Kurve</translation>
    </message>
    <message>
        <source>Rows</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Columns</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Rows within tiles</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Zeilen in Kacheln</translation>
    </message>
    <message>
        <source>How colours are compared when runs are chosen. RGB gives the highest PSNR. CIE Luv is nearer to the eye, and spends more on changes of hue.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Wie Farben bei der Wahl der Läufe verglichen werden. RGB ergibt das höchste PSNR. CIE Luv ist näher am Auge und wendet mehr für Farbtonwechsel auf.</translation>
    </message>
    <message>
        <source>Partition</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Aufteilung</translation>
    </message>
    <message>
        <source>Optimal finds the runs with the least error. Greedy is the paper&apos;s method, for comparison: it keeps joining the two most alike neighbours.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Optimal findet die Läufe mit dem kleinsten Fehler. Gierig ist zum Vergleich das Verfahren der Veröffentlichung: Es verbindet immer wieder die zwei ähnlichsten Nachbarn.</translation>
    </message>
    <message>
        <source>Optimal</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Optimal</translation>
    </message>
    <message>
        <source>Greedy merge</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Gieriges Verschmelzen</translation>
    </message>
    <message>
        <source>Stores runs of one colour along a winding path, so flat areas cost almost nothing; good for atlases, flat art, masks and light maps, and it can be lossless.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Speichert einfarbige Läufe entlang eines gewundenen Pfades, sodass einfarbige Flächen fast nichts kosten; gut für Atlanten, flächige Grafik, Masken und Lightmaps, auch verlustfrei.</translation>
    </message>
    <message>
        <source>Runs</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Each run in a colour of its own.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Jeder Lauf in einer eigenen Farbe.</translation>
    </message>
    <message>
        <source>Run lengths</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Lauflängen</translation>
    </message>
    <message>
        <source>Where the bits go: white for runs of one texel, through red and blue, to black for a whole block.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Wohin die Bits gehen: Weiß für Läufe aus einem Texel, über Rot und Blau bis Schwarz für einen ganzen Block.</translation>
    </message>
    <message>
        <source>colour=%1 does not apply to %2 textures, so the layout was chosen freely</source>
        <extracomment>core/codecs/runs/encode</extracomment>
        <translation>colour=%1 gilt nicht für Texturen mit %2, daher wurde das Layout frei gewählt</translation>
    </message>
    <message>
        <source>the error bound needs more colours than a palette holds, so each run stores its own</source>
        <extracomment>core/codecs/runs/encode</extracomment>
        <translation>die Fehlerschranke verlangt mehr Farben, als eine Palette fasst, daher speichert jeder Lauf seine eigene</translation>
    </message>
    <message>
        <source>the runs have a scan, block size or colour layout that does not exist</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>die Läufe haben einen Abtastpfad, eine Blockgröße oder ein Farblayout, das es nicht gibt</translation>
    </message>
    <message>
        <source>the index of level %1 lies outside the payload</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>der Index von Stufe %1 liegt außerhalb der Nutzdaten</translation>
    </message>
    <message>
        <source>Texels in a run</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Texel pro Lauf</translation>
    </message>
    <message>
        <source>Share of runs (%)</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Anteil der Läufe (%)</translation>
    </message>
    <message>
        <source>Share of texels (%)</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Anteil der Texel (%)</translation>
    </message>
    <message>
        <source>Texels in a block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Texel pro Block</translation>
    </message>
    <message>
        <source>Colour layout</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Farblayout</translation>
    </message>
    <message>
        <source>Colours in the palette</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Farben in der Palette</translation>
    </message>
    <message>
        <source>Mean run length</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Mittlere Lauflänge</translation>
    </message>
    <message>
        <source>Bits for a run</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Bit pro Lauf</translation>
    </message>
    <message>
        <source>Index bits for a block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Indexbits pro Block</translation>
    </message>
    <message>
        <source>Mean search steps</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Suchschritte im Mittel</translation>
    </message>
    <message>
        <source>Place in the scan</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Position im Abtastpfad</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Run</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>Run length</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Lauflänge</translation>
    </message>
    <message>
        <source>Bits in the block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Bits im Block</translation>
    </message>
    <message>
        <source>Search steps</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Suchschritte</translation>
    </message>
    <message>
        <source>Palette entry</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Paletteneintrag</translation>
    </message>
    <message>
        <source>Runs of this block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Läufe dieses Blocks</translation>
    </message>
    <message>
        <source>Texels</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Texel</translation>
    </message>
    <message>
        <source>Splits the image into coarse and fine detail and gives each the bits that it deserves; good for natural detail at any rate, with its first mips included.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Zerlegt das Bild in grobe und feine Details und gibt jedem Teil die Bits, die er verdient; gut für natürliche Details bei jeder Rate, die ersten Mips inbegriffen.</translation>
    </message>
    <message>
        <source>Subbands</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Teilbänder</translation>
    </message>
    <message>
        <source>The stored subbands side by side, coarsest at the top left: brightness on the left, and alpha and colour on the right. Dark blue ones were discarded. Point at one for its histogram.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Die gespeicherten Teilbänder nebeneinander, das gröbste oben links: links die Helligkeit, rechts Alpha und Farbe. Dunkelblaue wurden verworfen. Zeigen Sie auf eines, um sein Histogramm zu sehen.</translation>
    </message>
    <message>
        <source>the subbands of level %1 run past the payload&apos;s end</source>
        <extracomment>core/codecs/wavelet/decode</extracomment>
        <translation>die Teilbänder von Stufe %1 reichen über das Ende der Nutzdaten hinaus</translation>
    </message>
    <message>
        <source>a wavelet subband has the unknown mode %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>ein Wavelet-Teilband hat den unbekannten Modus %1</translation>
    </message>
    <message>
        <source>the wavelet header is damaged</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>der Wavelet-Header ist beschädigt</translation>
    </message>
    <message>
        <source>Haar</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Haar</translation>
    </message>
    <message>
        <source>Biorthogonal 2.2</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Biorthogonal 2.2</translation>
    </message>
    <message>
        <source>Biorthogonal 4.4</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Biorthogonal 4.4</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>%1 festlegen</translation>
    </message>
    <message>
        <source>Stores this subband of the full-size image in one mode, and shares the remaining bits among the others.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Speichert dieses Teilband des Bildes in voller Größe in einem festen Modus und verteilt die übrigen Bits auf die anderen.</translation>
    </message>
    <message>
        <source>%1 has no effect, since this texture has no such subband</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>%1 hat keine Wirkung, da diese Textur kein solches Teilband hat</translation>
    </message>
    <message>
        <source>Same as brightness</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Wie Helligkeit</translation>
    </message>
    <message>
        <source>Filter</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Colour filter</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Farbfilter</translation>
    </message>
    <message>
        <source>The filter for hue and saturation, when it should differ from that for brightness.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Der Filter für Farbton und Sättigung, wenn er von dem für die Helligkeit abweichen soll.</translation>
    </message>
    <message>
        <source>Brightness levels</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Helligkeitsstufen</translation>
    </message>
    <message>
        <source>How many times brightness, alpha and normals are split into coarse and fine detail. More levels reach lower rates and give more mips for free, and make the shader slower.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Wie oft Helligkeit, Alpha und Normalen in grobe und feine Details zerlegt werden. Mehr Stufen erreichen niedrigere Raten und liefern mehr Mips gratis, machen den Shader aber langsamer.</translation>
    </message>
    <message>
        <source>Colour levels</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Farbstufen</translation>
    </message>
    <message>
        <source>How many times hue and saturation are split. More levels let colour take fewer bits.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Wie oft Farbton und Sättigung zerlegt werden. Mit mehr Stufen kommt die Farbe mit weniger Bits aus.</translation>
    </message>
    <message>
        <source>Reconstruction</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Rekonstruktion</translation>
    </message>
    <message>
        <source>How the shader puts the subbands together. The picture is the same; only the speed differs.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Wie der Shader die Teilbänder zusammensetzt. Das Bild ist dasselbe; nur die Geschwindigkeit ändert sich.</translation>
    </message>
    <message>
        <source>Immediate</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Unmittelbar</translation>
    </message>
    <message>
        <source>Recursive</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Rekursiv</translation>
    </message>
    <message>
        <source>Recursive with indirection</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Rekursiv mit Indirektion</translation>
    </message>
    <message>
        <source>Luma %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Luma %1</translation>
    </message>
    <message>
        <source>Alpha %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Alpha %1</translation>
    </message>
    <message>
        <source>Discarded</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>Local %1-bit</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Lokal, %1 Bit</translation>
    </message>
    <message>
        <source>Uniform %1-bit</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Gleichmäßig, %1 Bit</translation>
    </message>
    <message>
        <source>Coefficients of %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Koeffizienten von %1</translation>
    </message>
    <message>
        <source>Value</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Bits and mode of each subband</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Bits und Modus je Teilband</translation>
    </message>
    <message>
        <source>Subband</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Teilband</translation>
    </message>
    <message>
        <source>Bits per coefficient</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Bit pro Koeffizient</translation>
    </message>
    <message>
        <source>Subbands kept</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Behaltene Teilbänder</translation>
    </message>
    <message>
        <source>Derived mip levels</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Abgeleitete Mip-Stufen</translation>
    </message>
    <message>
        <source>Mode</source>
        <extracomment>core/codecs/hardware/decode
----------
core/codecs/wavelet</extracomment>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Koeffizient</translation>
    </message>
    <message>
        <source>%1 at %2, %3</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>%1 bei %2, %3</translation>
    </message>
    <message>
        <source>Block range</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Blockspanne</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>app/batch
----------
core/codecs/wavelet</extracomment>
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
        <extracomment>gpu
----------
gpu/view</extracomment>
        <translation>der Grafiktreiber hat den Shader abgelehnt: %1</translation>
    </message>
    <message>
        <source>the graphics driver has too little memory for the texture</source>
        <extracomment>gpu
----------
gpu/view</extracomment>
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
        <extracomment>core/codecs/wavelet/decode</extracomment>
        <translation>Stufe %1 lässt sich nicht aus den Teilbändern ableiten, die sie nennt</translation>
    </message>
    <message>
        <source>Haar has the cheapest shader and shows blocks at low rates. Biorthogonal 2.2 is smoother and more accurate. Biorthogonal 4.4 helps only at low rates, and doubles the shader&apos;s cost.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Haar hat den sparsamsten Shader und zeigt bei niedrigen Raten Blöcke. Biorthogonal 2.2 ist glatter und genauer. Biorthogonal 4.4 hilft nur bei niedrigen Raten und verdoppelt die Shader-Kosten.</translation>
    </message>
    <message>
        <source>Per cent</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>this takes more memory than an uncompressed RGBA8 texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>das braucht mehr Speicher als eine unkomprimierte RGBA8-Textur</translation>
    </message>
    <message>
        <source>its file says so</source>
        <extracomment>app/batch</extracomment>
        <translation>die Datei gibt es so an</translation>
    </message>
    <message>
        <source>the budget scales it down to %1×%2; against the full size it has %3 dB and a distance of %4</source>
        <extracomment>app/batch</extracomment>
        <translation>das Budget verkleinert die Textur auf %1×%2; gegenüber der vollen Größe hat sie %3 dB und einen Abstand von %4</translation>
    </message>
    <message>
        <source>its extension is not that of a type that Weft reads</source>
        <extracomment>app/batch</extracomment>
        <translation>die Endung gehört zu keinem Dateityp, den Weft liest</translation>
    </message>
    <message>
        <source>an earlier batch wrote it</source>
        <extracomment>app/batch</extracomment>
        <translation>ein früherer Stapellauf hat die Datei geschrieben</translation>
    </message>
    <message>
        <source>%1 has the same name, and is the source</source>
        <extracomment>app/batch</extracomment>
        <translation>%1 hat denselben Namen und ist die Quelle</translation>
    </message>
    <message>
        <source>%1, cube</source>
        <extracomment>app/batch</extracomment>
        <translation>%1, Cube-Map</translation>
    </message>
    <message>
        <source>%1, %2 layers</source>
        <extracomment>app/batch</extracomment>
        <translation>%1, %2 Ebenen</translation>
    </message>
    <message>
        <source>Skipped</source>
        <extracomment>app/batch</extracomment>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Below their aim, and marked in amber: %1.</source>
        <extracomment>app/batch</extracomment>
        <translation>Unter ihrem Ziel und gelb markiert: %1.</translation>
    </message>
    <message>
        <source>Skipped, and listed at the end: %1.</source>
        <extracomment>app/batch</extracomment>
        <translation>Übersprungen und am Ende aufgeführt: %1.</translation>
    </message>
    <message>
        <source>The default aims for both %1 dB and high quality, and takes the nearest when that is out of reach. A target of %1 dB asks for the PSNR alone, so its result may be smaller and look worse, and it fails when it cannot be met.</source>
        <extracomment>app/batch</extracomment>
        <translation>Der Standard strebt sowohl %1 dB als auch hohe Qualität an und nimmt das nächstbeste Ergebnis, wenn das nicht erreichbar ist. Ein Ziel von %1 dB verlangt nur das PSNR; sein Ergebnis kann daher kleiner sein und schlechter aussehen, und es schlägt fehl, wenn es nicht erreicht wird.</translation>
    </message>
    <message>
        <source>A fixed-rate codec that is named alone, without a target, uses its usual format whatever the error. With a target such as %1 dB it uses the smallest format that meets it.</source>
        <extracomment>app/batch</extracomment>
        <translation>Ein Codec mit fester Rate, der allein und ohne Ziel genannt wird, verwendet unabhängig vom Fehler sein übliches Format. Mit einem Ziel wie %1 dB verwendet er das kleinste Format, das es erreicht.</translation>
    </message>
    <message>
        <source>Worst place: original, compressed</source>
        <extracomment>app/batch</extracomment>
        <translation>Schlechteste Stelle: Original, komprimiert</translation>
    </message>
    <message>
        <source>Quality</source>
        <extracomment>app/batch</extracomment>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Kind</source>
        <extracomment>app/batch</extracomment>
        <translation>Art</translation>
    </message>
    <message>
        <source>Aim</source>
        <extracomment>app/batch</extracomment>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Original, around %1, %2</source>
        <extracomment>app/batch</extracomment>
        <translation>Original, bei %1, %2</translation>
    </message>
    <message>
        <source>Compressed, around %1, %2</source>
        <extracomment>app/batch</extracomment>
        <translation>Komprimiert, bei %1, %2</translation>
    </message>
    <message>
        <source>it holds normals and something in its alpha, which the kind normal would drop</source>
        <extracomment>app/batch</extracomment>
        <translation>sie enthält Normalen und etwas im Alpha, das die Art „normal“ verwerfen würde</translation>
    </message>
    <message>
        <source>its normals point every way, as object-space normals do</source>
        <extracomment>app/batch</extracomment>
        <translation>ihre Normalen zeigen in alle Richtungen, wie im Objektraum</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;</source>
        <extracomment>app/batch</extracomment>
        <translation>ihr Name enthält „%1“</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;, but it looks like a picture</source>
        <extracomment>app/batch</extracomment>
        <translation>ihr Name enthält „%1“, aber sie sieht wie ein Bild aus</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;, and it is grey</source>
        <extracomment>app/batch</extracomment>
        <translation>ihr Name enthält „%1“, und sie ist grau</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;, and its channels are unrelated</source>
        <extracomment>app/batch</extracomment>
        <translation>ihr Name enthält „%1“, und ihre Kanäle sind voneinander unabhängig</translation>
    </message>
    <message>
        <source>its samples are floats</source>
        <extracomment>app/batch</extracomment>
        <translation>ihre Werte sind Gleitkommazahlen</translation>
    </message>
    <message>
        <source>its texels are unit vectors</source>
        <extracomment>app/batch</extracomment>
        <translation>ihre Texel sind Einheitsvektoren</translation>
    </message>
    <message>
        <source>it has one channel</source>
        <extracomment>app/batch</extracomment>
        <translation>sie hat einen Kanal</translation>
    </message>
    <message>
        <source>nothing says otherwise</source>
        <extracomment>app/batch</extracomment>
        <translation>nichts spricht dagegen</translation>
    </message>
    <message>
        <source>at most %1 bpp</source>
        <extracomment>app/batch</extracomment>
        <translation>höchstens %1 bpp</translation>
    </message>
    <message>
        <source>%1 dB alone</source>
        <extracomment>app/batch</extracomment>
        <translation>nur %1 dB</translation>
    </message>
    <message>
        <source>an error of at most %1</source>
        <extracomment>app/batch</extracomment>
        <translation>ein Fehler von höchstens %1</translation>
    </message>
    <message>
        <source>quality: %1</source>
        <extracomment>app/batch</extracomment>
        <translation>Qualität: %1</translation>
    </message>
    <message>
        <source>lossless</source>
        <extracomment>app/batch</extracomment>
        <translation>verlustfrei</translation>
    </message>
    <message>
        <source>the default</source>
        <extracomment>app/batch</extracomment>
        <translation>der Standard</translation>
    </message>
    <message>
        <source>the usual format</source>
        <extracomment>app/batch</extracomment>
        <translation>das übliche Format</translation>
    </message>
    <message>
        <source>a share of the budget</source>
        <extracomment>app/batch</extracomment>
        <translation>ein Anteil am Budget</translation>
    </message>
    <message>
        <source>guessed to be %1: %2</source>
        <extracomment>app/batch</extracomment>
        <translation>als %1 eingeschätzt: %2</translation>
    </message>
    <message>
        <source>colour</source>
        <extracomment>app/batch</extracomment>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>data</source>
        <extracomment>app/batch</extracomment>
        <translation>Daten</translation>
    </message>
    <message>
        <source>normal</source>
        <extracomment>app/batch</extracomment>
        <translation>Normal-Map</translation>
    </message>
    <message>
        <source>hdr</source>
        <extracomment>app/batch</extracomment>
        <translation>HDR</translation>
    </message>
    <message>
        <source>poor</source>
        <extracomment>app/batch</extracomment>
        <translation>mangelhaft</translation>
    </message>
    <message>
        <source>low</source>
        <extracomment>app/batch</extracomment>
        <translation>niedrig</translation>
    </message>
    <message>
        <source>medium</source>
        <extracomment>app/batch</extracomment>
        <translation>mittel</translation>
    </message>
    <message>
        <source>high</source>
        <extracomment>app/batch</extracomment>
        <translation>hoch</translation>
    </message>
    <message>
        <source>ultra</source>
        <extracomment>app/batch</extracomment>
        <translation>ultra</translation>
    </message>
    <message>
        <source>%1 and %2 would both be exported as %3</source>
        <extracomment>app/export</extracomment>
        <translation>%1 und %2 würden beide als %3 exportiert</translation>
    </message>
    <message>
        <source>Direct3D and Unity (HLSL)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Direct3D und Unity (HLSL)</translation>
    </message>
    <message>
        <source>Unreal (.ush)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Unreal (.ush)</translation>
    </message>
    <message>
        <source>The payload as an image to import, and its decoder for a material&apos;s Custom node.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Die Nutzdaten als Bild zum Importieren und ihr Decoder für den Custom-Knoten eines Materials.</translation>
    </message>
    <message>
        <source>WebGPU (WGSL)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>WebGPU (WGSL)</translation>
    </message>
    <message>
        <source>The payload, its decoder in WGSL, and the steps to bind it.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Die Nutzdaten, ihr Decoder in WGSL und die Schritte zum Einbinden.</translation>
    </message>
    <message>
        <source>there is no .weft file in it</source>
        <extracomment>app/export</extracomment>
        <translation>enthält keine .weft-Datei</translation>
    </message>
    <message>
        <source>a glTF texture cannot be a cube or an array</source>
        <extracomment>app/gltf</extracomment>
        <translation>eine glTF-Textur kann keine Cube-Map und kein Array sein</translation>
    </message>
    <message>
        <source>textures that have WEFT_texture already, or no image that Weft reads, stay as they are: %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>Texturen, die schon WEFT_texture oder kein für Weft lesbares Bild haben, bleiben unverändert: %1</translation>
    </message>
    <message>
        <source>the model has no textures</source>
        <extracomment>app/gltf
----------
app/studio/work</extracomment>
        <translation>das Modell hat keine Texturen</translation>
    </message>
    <message>
        <source>%1 names the file &apos;%2&apos;, which is not copied</source>
        <extracomment>app/gltf</extracomment>
        <translation>%1 verweist auf die Datei „%2“, die nicht kopiert wird</translation>
    </message>
    <message>
        <source>a model&apos;s name must end in .gltf or .glb</source>
        <extracomment>app/gltf</extracomment>
        <translation>der Name eines Modells muss auf .gltf oder .glb enden</translation>
    </message>
    <message>
        <source>WEFT_texture holds only .weft files</source>
        <extracomment>app/gltf</extracomment>
        <translation>WEFT_texture nimmt nur .weft-Dateien auf</translation>
    </message>
    <message>
        <source>the model is damaged: the file is cut short</source>
        <extracomment>app/gltf</extracomment>
        <translation>das Modell ist beschädigt: Die Datei ist abgeschnitten</translation>
    </message>
    <message>
        <source>it is glTF version %1, and Weft reads version 2</source>
        <extracomment>app/gltf</extracomment>
        <translation>es ist glTF-Version %1, und Weft liest Version 2</translation>
    </message>
    <message>
        <source>the model is damaged: its chunks are out of order</source>
        <extracomment>app/gltf</extracomment>
        <translation>das Modell ist beschädigt: Seine Abschnitte stehen in falscher Reihenfolge</translation>
    </message>
    <message>
        <source>a .glb file holds at most 4 GiB; write a .gltf file instead</source>
        <extracomment>app/gltf</extracomment>
        <translation>eine .glb-Datei fasst höchstens 4 GiB; schreiben Sie stattdessen eine .gltf-Datei</translation>
    </message>
    <message>
        <source>not a glTF model, or a damaged one: the JSON is wrong at byte %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>kein glTF-Modell oder ein beschädigtes: Das JSON ist bei Byte %1 fehlerhaft</translation>
    </message>
    <message>
        <source>a number is too large</source>
        <extracomment>app/gltf</extracomment>
        <translation>eine Zahl ist zu groß</translation>
    </message>
    <message>
        <source>%1[%2]: %3</source>
        <extracomment>app/gltf</extracomment>
        <translation>%1[%2]: %3</translation>
    </message>
    <message>
        <source>its buffers and images take more than 8 GiB</source>
        <extracomment>app/gltf</extracomment>
        <translation>seine Puffer und Bilder belegen mehr als 8 GiB</translation>
    </message>
    <message>
        <source>it has no data</source>
        <extracomment>app/gltf</extracomment>
        <translation>die Daten fehlen</translation>
    </message>
    <message>
        <source>it is cut short: %1 of %2 bytes</source>
        <extracomment>app/gltf</extracomment>
        <translation>die Daten sind abgeschnitten: %1 von %2 Bytes</translation>
    </message>
    <message>
        <source>it has two sources of data</source>
        <extracomment>app/gltf</extracomment>
        <translation>es gibt zwei Datenquellen</translation>
    </message>
    <message>
        <source>the URI &apos;%1&apos; leads outside the model&apos;s folder</source>
        <extracomment>app/gltf</extracomment>
        <translation>der URI „%1“ führt aus dem Ordner des Modells hinaus</translation>
    </message>
    <message>
        <source>the URI &apos;%1&apos; names no file</source>
        <extracomment>app/gltf</extracomment>
        <translation>der URI „%1“ bezeichnet keine Datei</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>app/gltf</extracomment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>is of the wrong type</source>
        <extracomment>app/gltf</extracomment>
        <translation>hat den falschen Typ</translation>
    </message>
    <message>
        <source>is missing</source>
        <extracomment>app/gltf</extracomment>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>its JSON is nested more than %1 deep</source>
        <extracomment>app/gltf</extracomment>
        <translation>sein JSON ist tiefer als %1 Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>the model is damaged: %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>das Modell ist beschädigt: %1</translation>
    </message>
    <message>
        <source>not a glTF model: it has no asset.version</source>
        <extracomment>app/gltf</extracomment>
        <translation>kein glTF-Modell: asset.version fehlt</translation>
    </message>
    <message>
        <source>is not a size</source>
        <extracomment>app/gltf</extracomment>
        <translation>ist keine Größe</translation>
    </message>
    <message>
        <source>names none of the %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>bezeichnet kein Element von %1</translation>
    </message>
    <message>
        <source>lies outside its buffer</source>
        <extracomment>app/gltf</extracomment>
        <translation>liegt außerhalb seines Puffers</translation>
    </message>
    <message>
        <source>accessors[%1] lies outside its buffer view</source>
        <extracomment>app/gltf</extracomment>
        <translation>accessors[%1] liegt außerhalb seiner Pufferansicht</translation>
    </message>
    <message>
        <source>nodes[%1] has two parents</source>
        <extracomment>app/gltf</extracomment>
        <translation>nodes[%1] hat zwei Elternknoten</translation>
    </message>
    <message>
        <source>a node is its own ancestor</source>
        <extracomment>app/gltf</extracomment>
        <translation>ein Knoten ist sein eigener Vorfahr</translation>
    </message>
    <message>
        <source>the model has too many triangles to show</source>
        <extracomment>app/gltf</extracomment>
        <translation>das Modell hat zu viele Dreiecke für die Anzeige</translation>
    </message>
    <message>
        <source>accessors[%1] has an index that is out of range</source>
        <extracomment>app/gltf</extracomment>
        <translation>accessors[%1] hat einen Index außerhalb des gültigen Bereichs</translation>
    </message>
    <message>
        <source>points, lines and compressed geometry are not shown</source>
        <extracomment>app/gltf</extracomment>
        <translation>Punkte, Linien und komprimierte Geometrie werden nicht angezeigt</translation>
    </message>
    <message>
        <source>its data URI is not valid Base64</source>
        <extracomment>app/gltf</extracomment>
        <translation>der Daten-URI ist kein gültiges Base64</translation>
    </message>
    <message>
        <source>the URI &apos;%1&apos; names a network address, which Weft does not fetch</source>
        <extracomment>app/gltf</extracomment>
        <translation>der URI „%1“ bezeichnet eine Netzwerkadresse, die Weft nicht abruft</translation>
    </message>
    <message>
        <source>true or false</source>
        <extracomment>app/project</extracomment>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <extracomment>app/project</extracomment>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>the list has %1 items, and the limit is %2</source>
        <extracomment>app/project</extracomment>
        <translation>die Liste hat %1 Einträge, und die Grenze ist %2</translation>
    </message>
    <message>
        <source>an object may have at most %1 members</source>
        <extracomment>app/project</extracomment>
        <translation>ein Objekt darf höchstens %1 Felder haben</translation>
    </message>
    <message>
        <source>it is given twice</source>
        <extracomment>app/project</extracomment>
        <translation>ist doppelt angegeben</translation>
    </message>
    <message>
        <source>not valid JSON: %1</source>
        <extracomment>app/project</extracomment>
        <translation>kein gültiges JSON: %1</translation>
    </message>
    <message>
        <source>the file may hold at most %1 values</source>
        <extracomment>app/project</extracomment>
        <translation>die Datei darf höchstens %1 Werte enthalten</translation>
    </message>
    <message>
        <source>values are nested too deeply</source>
        <extracomment>app/project</extracomment>
        <translation>die Werte sind zu tief verschachtelt</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MiB</source>
        <extracomment>app/project</extracomment>
        <translation>die Datei überschreitet die Grenze von %1 MiB</translation>
    </message>
    <message>
        <source>a painted mask may have at most %1 texels a side</source>
        <extracomment>app/project</extracomment>
        <translation>eine gemalte Maske darf höchstens %1 Texel pro Seite haben</translation>
    </message>
    <message>
        <source>expected a PNG file in Base64</source>
        <extracomment>app/project</extracomment>
        <translation>erwartet wird eine PNG-Datei in Base64</translation>
    </message>
    <message>
        <source>there can be at most %1 presets</source>
        <extracomment>app/project</extracomment>
        <translation>es kann höchstens %1 Vorgaben geben</translation>
    </message>
    <message>
        <source>a profile needs a name</source>
        <extracomment>app/project</extracomment>
        <translation>ein Profil braucht einen Namen</translation>
    </message>
    <message>
        <source>another profile is also called &apos;%1&apos;</source>
        <extracomment>app/project</extracomment>
        <translation>ein anderes Profil heißt ebenfalls „%1“</translation>
    </message>
    <message>
        <source>there can be at most %1 profiles</source>
        <extracomment>app/project</extracomment>
        <translation>es kann höchstens %1 Profile geben</translation>
    </message>
    <message>
        <source>there is no profile &apos;%1&apos;, nor any other</source>
        <extracomment>app/project</extracomment>
        <translation>es gibt kein Profil „%1“ und auch kein anderes</translation>
    </message>
    <message>
        <source>there is no profile &apos;%1&apos;; there are %2</source>
        <extracomment>app/project</extracomment>
        <translation>es gibt kein Profil „%1“; vorhanden sind %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be the name of a file</source>
        <extracomment>app/project</extracomment>
        <translation>„%1“ kann kein Dateiname sein</translation>
    </message>
    <message>
        <source>the painted masks may take at most %1 MiB of memory</source>
        <extracomment>app/project</extracomment>
        <translation>die gemalten Masken dürfen höchstens %1 MiB Speicher belegen</translation>
    </message>
    <message>
        <source>the project has no profile &apos;%1&apos;</source>
        <extracomment>app/project</extracomment>
        <translation>das Projekt hat kein Profil „%1“</translation>
    </message>
    <message>
        <source>a project may have at most %1 textures</source>
        <extracomment>app/project</extracomment>
        <translation>ein Projekt darf höchstens %1 Texturen haben</translation>
    </message>
    <message>
        <source>a texture needs at least one image</source>
        <extracomment>app/project
----------
core/pipeline</extracomment>
        <translation>eine Textur braucht mindestens ein Bild</translation>
    </message>
    <message>
        <source>give only one of source, sources and pack</source>
        <extracomment>app/project</extracomment>
        <translation>geben Sie nur eines von source, sources und pack an</translation>
    </message>
    <message>
        <source>expected &quot;lossless&quot; or an object with one of quality, bpp, psnr, max_error and distance</source>
        <extracomment>app/project</extracomment>
        <translation>erwartet wird &quot;lossless&quot; oder ein Objekt mit einem der Felder quality, bpp, psnr, max_error und distance</translation>
    </message>
    <message>
        <source>the model has no triangles that can be shown</source>
        <extracomment>app/studio/work</extracomment>
        <translation>das Modell hat keine darstellbaren Dreiecke</translation>
    </message>
    <message>
        <source>there is no layer %1: the last is %2</source>
        <extracomment>core/api</extracomment>
        <translation>es gibt keine Ebene %1: Die letzte ist %2</translation>
    </message>
    <message>
        <source>there is no face %1: the last is %2</source>
        <extracomment>core/api</extracomment>
        <translation>es gibt keine Würfelseite %1: Die letzte ist %2</translation>
    </message>
    <message>
        <source>no format has the number %1</source>
        <extracomment>core/api</extracomment>
        <translation>kein Format hat die Nummer %1</translation>
    </message>
    <message>
        <source>plain texels are floats for the kind hdr, and RGBA8 for any other</source>
        <extracomment>core/api</extracomment>
        <translation>unkomprimierte Texel sind bei der Art hdr Gleitkommazahlen und bei jeder anderen RGBA8</translation>
    </message>
    <message>
        <source>the output has %1 bytes, and needs %2</source>
        <extracomment>core/api</extracomment>
        <translation>die Ausgabe hat %1 Bytes und braucht %2</translation>
    </message>
    <message>
        <source>there is no piece %1: the last is %2</source>
        <extracomment>core/api</extracomment>
        <translation>es gibt kein Teilstück %1: Das letzte ist %2</translation>
    </message>
    <message>
        <source>%1 cannot hold HDR</source>
        <extracomment>core/codec</extracomment>
        <translation>%1 kann kein HDR aufnehmen</translation>
    </message>
    <message>
        <source>a visible distance must be above 0 and at most 1000, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>ein sichtbarer Abstand muss über 0 liegen und darf höchstens 1000 sein, nicht %1</translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Format</translation>
    </message>
    <message>
        <source>Linear</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Linear</translation>
    </message>
    <message>
        <source>bc5 holds only the kind normal, or the kind data in grey and alpha or with a blue of zero; set the kind, or use bc1, bc3, bc4 or bc7</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc5 nimmt nur die Art normal auf oder die Art data mit Grau und Alpha oder mit Blau gleich null; legen Sie die Art fest oder verwenden Sie bc1, bc3, bc4 oder bc7</translation>
    </message>
    <message>
        <source>bc6h holds only the kind hdr; set the kind, or use bc7</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc6h nimmt nur die Art hdr auf; legen Sie die Art fest oder verwenden Sie bc7</translation>
    </message>
    <message>
        <source>The hardware format that every OpenGL ES 3 phone has, at 4 bits a texel, or 8 with alpha or for a normal map.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Das Hardwareformat jedes Smartphones mit OpenGL ES 3, mit 4 Bit pro Texel oder 8 mit Alpha oder für eine Normal-Map.</translation>
    </message>
    <message>
        <source>EAC for one or two channels</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>EAC für einen oder zwei Kanäle</translation>
    </message>
    <message>
        <source>Normal maps and data of one or two channels keep far more detail in EAC, which fills only red and green. Turn it off for a shader that reads blue too.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Normal-Maps und Daten mit einem oder zwei Kanälen behalten in EAC, das nur Rot und Grün füllt, weit mehr Details. Schalten Sie es für einen Shader aus, der auch Blau liest.</translation>
    </message>
    <message>
        <source>Normal map layout</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Layout der Normal-Map</translation>
    </message>
    <message>
        <source>Red and alpha keep more detail, but need a shader that expects them. Engines&apos; own materials read red, green and blue.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Rot und Alpha bewahren mehr Details, brauchen aber einen Shader, der sie erwartet. Die eigenen Materialien der Engines lesen Rot, Grün und Blau.</translation>
    </message>
    <message>
        <source>X in red, Y in alpha</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>X in Rot, Y in Alpha</translation>
    </message>
    <message>
        <source>X, Y and Z in red, green and blue</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>X, Y und Z in Rot, Grün und Blau</translation>
    </message>
    <message>
        <source>The desktop hardware format for HDR, such as skies and light maps, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Das Desktop-Hardwareformat für HDR, etwa Himmel und Lightmaps, mit 8 Bit pro Texel.</translation>
    </message>
    <message>
        <source>The best desktop hardware format for colour and data, with or without alpha, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Das beste Desktop-Hardwareformat für Farbe und Daten, mit oder ohne Alpha, mit 8 Bit pro Texel.</translation>
    </message>
    <message>
        <source>Endpoint bits</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Endpunktbits</translation>
    </message>
    <message>
        <source>Index bits</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Indexbits</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Planar</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Planar</translation>
    </message>
    <message>
        <source>Differential</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Differenziell</translation>
    </message>
    <message>
        <source>Individual</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Individuell</translation>
    </message>
    <message>
        <source>Red</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Green</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Grün</translation>
    </message>
    <message>
        <source>base %1, multiplier %2, table %3</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Basis %1, Faktor %2, Tabelle %3</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>%1 Bit</translation>
    </message>
    <message>
        <source>Endpoint precision</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Endpunktgenauigkeit</translation>
    </message>
    <message>
        <source>How many bits each block&apos;s endpoints have. Brighter blocks span more stops, and lose more.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Wie viele Bits die Endpunkte jedes Blocks haben. Hellere Blöcke umfassen mehr Blendenstufen und verlieren mehr.</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Modus %1</translation>
    </message>
    <message>
        <source>Block modes</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Blockmodi</translation>
    </message>
    <message>
        <source>Which mode each block uses. Brighter blocks have more separate colour ranges.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Welchen Modus jeder Block verwendet. Hellere Blöcke haben mehr getrennte Farbbereiche.</translation>
    </message>
    <message>
        <source>Which mode each block uses, from smooth gradients in the darker blocks to sharp changes of hue in the brightest.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Welchen Modus jeder Block verwendet, von glatten Verläufen in den dunkleren Blöcken bis zu scharfen Farbtonwechseln in den hellsten.</translation>
    </message>
    <message>
        <source>this needs a GPU with ASTC&apos;s HDR profile, which many that have ASTC lack</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>dies braucht eine GPU mit dem HDR-Profil von ASTC, das vielen GPUs mit ASTC fehlt</translation>
    </message>
    <message>
        <source>the target is far out of reach, so this was made with the fast effort</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>das Ziel ist bei Weitem nicht erreichbar, daher wurde mit dem Aufwand „Schnell“ codiert</translation>
    </message>
    <message>
        <source>bc4 has no sRGB variant, so engines will read these sRGB values as linear, in red alone; convert them in the shader, use bc1 or bc7, or say --kind data if they are not a colour</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>bc4 hat keine sRGB-Variante, daher lesen Engines diese sRGB-Werte als linear und nur in Rot; wandeln Sie sie im Shader um, verwenden Sie bc1 oder bc7, oder geben Sie --kind data an, wenn sie keine Farbe sind</translation>
    </message>
    <message>
        <source>EAC keeps grey in red and alpha in green</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>EAC speichert Grau in Rot und Alpha in Grün</translation>
    </message>
    <message>
        <source>EAC keeps a normal&apos;s X in red and its Y in green; the shader rebuilds Z</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>EAC speichert X einer Normalen in Rot und Y in Grün; der Shader rekonstruiert Z</translation>
    </message>
    <message>
        <source>No run is longer than a block. Large blocks suit wide flat areas and very low rates, and small ones suit detail everywhere. Automatic tries others where they may pay.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Kein Lauf ist länger als ein Block. Große Blöcke eignen sich für weite einfarbige Flächen und sehr niedrige Raten, kleine für durchgehende Details. „Automatisch“ probiert andere Größen, wo es sich lohnen kann.</translation>
    </message>
    <message>
        <source>Palette, %1 bits an index</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Palette, %1 Bit pro Index</translation>
    </message>
    <message>
        <source>YUV, %1 bits of brightness</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>YUV, %1 Bit Helligkeit</translation>
    </message>
    <message>
        <source>%1 bits a channel</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>%1 Bit pro Kanal</translation>
    </message>
    <message>
        <source>slice %1 has other wavelet filters or levels than the first</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Teilbild %1 hat andere Wavelet-Filter oder Stufen als das erste</translation>
    </message>
    <message>
        <source>it is a volume</source>
        <extracomment>core/container</extracomment>
        <translation>sie ist eine Volumentextur</translation>
    </message>
    <message>
        <source>it has %1 layers, and the limit is %2</source>
        <extracomment>core/container</extracomment>
        <translation>sie hat %1 Ebenen, und die Grenze ist %2</translation>
    </message>
    <message>
        <source>a cube map needs six square faces</source>
        <extracomment>core/container</extracomment>
        <translation>eine Cube-Map braucht sechs quadratische Seiten</translation>
    </message>
    <message>
        <source>the file states %1 mip levels, and a texture of %2×%3 has only %4; the rest are left out</source>
        <extracomment>core/container</extracomment>
        <translation>die Datei gibt %1 Mip-Stufen an, eine Textur mit %2×%3 hat aber nur %4; die übrigen werden weggelassen</translation>
    </message>
    <message>
        <source>the trailing bytes after the texture (%1) are left out</source>
        <extracomment>core/container</extracomment>
        <translation>die überzähligen Bytes nach der Textur (%1) werden weggelassen</translation>
    </message>
    <message>
        <source>its format is DXGI format %1</source>
        <extracomment>core/container</extracomment>
        <translation>ihr Format ist das DXGI-Format %1</translation>
    </message>
    <message>
        <source>its pixel format is not one that Weft knows</source>
        <extracomment>core/container</extracomment>
        <translation>ihr Pixelformat ist Weft unbekannt</translation>
    </message>
    <message>
        <source>a .dds file cannot say that its texels are stored mirrored</source>
        <extracomment>core/container</extracomment>
        <translation>eine .dds-Datei kann nicht angeben, dass ihre Texel gespiegelt gespeichert sind</translation>
    </message>
    <message>
        <source>it holds Basis Universal data, or another format that Vulkan lacks</source>
        <extracomment>core/container</extracomment>
        <translation>sie enthält Daten in Basis Universal oder einem anderen Format, das Vulkan nicht kennt</translation>
    </message>
    <message>
        <source>its format is VkFormat %1</source>
        <extracomment>core/container</extracomment>
        <translation>ihr Format ist VkFormat %1</translation>
    </message>
    <message>
        <source>level %1 cannot be decompressed</source>
        <extracomment>core/container</extracomment>
        <translation>Stufe %1 lässt sich nicht entpacken</translation>
    </message>
    <message>
        <source>its HDR blocks are swizzled</source>
        <extracomment>core/container</extracomment>
        <translation>ihre HDR-Blöcke haben vertauschte Kanäle</translation>
    </message>
    <message>
        <source>it is uncompressed, or in a format that none of Weft&apos;s codecs has, so it opens only as a source image</source>
        <extracomment>core/container</extracomment>
        <translation>die Datei ist unkomprimiert oder in einem Format, das kein Codec von Weft hat, und lässt sich daher nur als Quellbild öffnen</translation>
    </message>
    <message>
        <source>only a .ktx2 file can be supercompressed with Zstandard</source>
        <extracomment>core/container</extracomment>
        <translation>nur eine .ktx2-Datei kann mit Zstandard nachkomprimiert werden</translation>
    </message>
    <message>
        <source>there is no slice %1: the last is %2</source>
        <extracomment>core/container</extracomment>
        <translation>es gibt kein Teilbild %1: Das letzte ist %2</translation>
    </message>
    <message>
        <source>the payload is damaged: slice %1 is not where it should be</source>
        <extracomment>core/container</extracomment>
        <translation>die Nutzdaten sind beschädigt: Teilbild %1 liegt nicht an seinem Platz</translation>
    </message>
    <message>
        <source>the payload is damaged: slice %1 has no valid range of brightness</source>
        <extracomment>core/container</extracomment>
        <translation>die Nutzdaten sind beschädigt: Teilbild %1 hat keinen gültigen Helligkeitsbereich</translation>
    </message>
    <message>
        <source>an array has 1 to %1 layers, not %2</source>
        <extracomment>core/container</extracomment>
        <translation>ein Array hat 1 bis %1 Ebenen, nicht %2</translation>
    </message>
    <message>
        <source>the faces of a cube must be square, not %1×%2</source>
        <extracomment>core/container</extracomment>
        <translation>die Seiten einer Cube-Map müssen quadratisch sein, nicht %1×%2</translation>
    </message>
    <message>
        <source>%1 slices do not make layers of %2 faces</source>
        <extracomment>core/container</extracomment>
        <translation>%1 Teilbilder ergeben keine Ebenen mit je %2 Seiten</translation>
    </message>
    <message>
        <source>slice %1 differs from the first in size, channels or format</source>
        <extracomment>core/container</extracomment>
        <translation>Teilbild %1 weicht in Größe, Kanälen oder Format vom ersten ab</translation>
    </message>
    <message>
        <source>a texture cannot be transcoded to %1</source>
        <extracomment>core/container</extracomment>
        <translation>eine Textur kann nicht nach %1 transcodiert werden</translation>
    </message>
    <message>
        <source>%1 does not hold high dynamic range; use bc6h</source>
        <extracomment>core/container</extracomment>
        <translation>%1 nimmt kein HDR auf; verwenden Sie bc6h</translation>
    </message>
    <message>
        <source>%1 holds only high dynamic range; use bc7</source>
        <extracomment>core/container</extracomment>
        <translation>%1 nimmt nur HDR auf; verwenden Sie bc7</translation>
    </message>
    <message>
        <source>the file is damaged: it says version %1, and its payload version %2</source>
        <extracomment>core/container</extracomment>
        <translation>die Datei ist beschädigt: Sie nennt Version %1, ihre Nutzdaten aber Version %2</translation>
    </message>
    <message>
        <source>its alpha is zero everywhere, and the colour is kept all the same; --alpha ignore makes it opaque, and --kind data says that alpha is a channel of its own</source>
        <extracomment>core/image</extracomment>
        <translation>das Alpha ist überall null, die Farbe bleibt trotzdem erhalten; --alpha ignore macht das Bild deckend, und --kind data erklärt Alpha zu einem eigenständigen Kanal</translation>
    </message>
    <message>
        <source>values that are negative, above 65504, infinite or NaN are clamped; there are %1</source>
        <extracomment>core/image</extracomment>
        <translation>Werte, die negativ, über 65504, unendlich oder NaN sind, werden begrenzt; es gibt %1 davon</translation>
    </message>
    <message>
        <source>an HDR texture holds no alpha, so the alpha channel is left out</source>
        <extracomment>core/image</extracomment>
        <translation>eine HDR-Textur hat kein Alpha, daher wird der Alphakanal weggelassen</translation>
    </message>
    <message>
        <source>values outside 0 to 1 are clamped; the kind hdr keeps those above 1</source>
        <extracomment>core/image</extracomment>
        <translation>Werte außerhalb von 0 bis 1 werden begrenzt; die Art hdr erhält die über 1</translation>
    </message>
    <message>
        <source>some premultiplied texels (%1) have more colour than alpha, and were clamped</source>
        <extracomment>core/io</extracomment>
        <translation>einige vormultiplizierte Texel (%1) haben mehr Farbe als Alpha und wurden begrenzt</translation>
    </message>
    <message>
        <source>only the channels %1 are read</source>
        <extracomment>core/io</extracomment>
        <translation>nur die Kanäle %1 werden gelesen</translation>
    </message>
    <message>
        <source>it is a deep image; flatten it</source>
        <extracomment>core/io</extracomment>
        <translation>sie ist ein Deep-Bild; reduzieren Sie sie auf ein flaches Bild</translation>
    </message>
    <message>
        <source>the data window is read, and the display window differs from it</source>
        <extracomment>core/io</extracomment>
        <translation>das Datenfenster wird gelesen, und das Anzeigefenster weicht davon ab</translation>
    </message>
    <message>
        <source>the primaries are not sRGB&apos;s and were not converted; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>die Primärfarben sind nicht die von sRGB und wurden nicht umgerechnet; die gespeicherten Werte bleiben erhalten</translation>
    </message>
    <message>
        <source>not an image that Weft reads (PNG, JPEG, TGA, BMP, TIFF, WebP, PSD, OpenEXR, Radiance, PFM, DDS or KTX2)</source>
        <extracomment>core/io</extracomment>
        <translation>kein Bild, das Weft liest (PNG, JPEG, TGA, BMP, TIFF, WebP, PSD, OpenEXR, Radiance, PFM, DDS oder KTX2)</translation>
    </message>
    <message>
        <source>the JPEG file lacks its end marker, but every row is there</source>
        <extracomment>core/io</extracomment>
        <translation>der JPEG-Datei fehlt die Endmarke, aber alle Zeilen sind vorhanden</translation>
    </message>
    <message>
        <source>its header does not give its size</source>
        <extracomment>core/io</extracomment>
        <translation>ihr Kopf gibt ihre Größe nicht an</translation>
    </message>
    <message>
        <source>the file&apos;s scale of %1 was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>der Skalierungsfaktor %1 der Datei wurde nicht angewendet; die gespeicherten Werte bleiben erhalten</translation>
    </message>
    <message>
        <source>it is in multichannel mode; convert it to RGB</source>
        <extracomment>core/io</extracomment>
        <translation>sie ist im Mehrkanalmodus; wandeln Sie sie in RGB um</translation>
    </message>
    <message>
        <source>Lab was converted to sRGB</source>
        <extracomment>core/io</extracomment>
        <translation>Lab wurde in sRGB umgewandelt</translation>
    </message>
    <message>
        <source>saved selections and spot colours are not transparency, and are left out; to use one as alpha, make it a layer mask or save a TGA</source>
        <extracomment>core/io</extracomment>
        <translation>gespeicherte Auswahlen und Volltonfarben sind keine Transparenz und werden weggelassen; um eine als Alpha zu verwenden, machen Sie sie zur Ebenenmaske oder speichern Sie eine TGA-Datei</translation>
    </message>
    <message>
        <source>its exposure is not a positive number</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Belichtung ist keine positive Zahl</translation>
    </message>
    <message>
        <source>its format is neither RGBE nor XYZE</source>
        <extracomment>core/io</extracomment>
        <translation>ihr Format ist weder RGBE noch XYZE</translation>
    </message>
    <message>
        <source>a row has the wrong length</source>
        <extracomment>core/io</extracomment>
        <translation>eine Zeile hat die falsche Länge</translation>
    </message>
    <message>
        <source>its inks are not CMYK</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Druckfarben sind nicht CMYK</translation>
    </message>
    <message>
        <source>its colour model is number %1</source>
        <extracomment>core/io</extracomment>
        <translation>ihr Farbmodell hat die Nummer %1</translation>
    </message>
    <message>
        <source>signed samples are raised by half their range, so that 0 is mid-grey</source>
        <extracomment>core/io</extracomment>
        <translation>vorzeichenbehaftete Werte werden um den halben Wertebereich angehoben, sodass 0 ein mittleres Grau ist</translation>
    </message>
    <message>
        <source>only the top 16 bits of each sample are kept</source>
        <extracomment>core/io</extracomment>
        <translation>nur die oberen 16 Bit jedes Werts bleiben erhalten</translation>
    </message>
    <message>
        <source>one of %1 extra channels is taken as alpha, and the rest are left out</source>
        <extracomment>core/io</extracomment>
        <translation>einer von %1 zusätzlichen Kanälen gilt als Alpha, die übrigen werden weggelassen</translation>
    </message>
    <message>
        <source>its samples are complex numbers</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Werte sind komplexe Zahlen</translation>
    </message>
    <message>
        <source>its samples have %1 bits</source>
        <extracomment>core/io</extracomment>
        <translation>ihre Werte haben %1 Bit</translation>
    </message>
    <message>
        <source>the packed images differ in size, and are scaled to the largest, %1×%2</source>
        <extracomment>core/pipeline</extracomment>
        <translation>die gepackten Bilder sind verschieden groß und werden auf das größte skaliert, %1×%2</translation>
    </message>
    <message>
        <source>the image was turned upright, as its KTX orientation asks</source>
        <extracomment>core/pipeline</extracomment>
        <translation>das Bild wurde aufgerichtet, wie es seine KTX-Ausrichtung verlangt</translation>
    </message>
    <message>
        <source>the source is already compressed as %1, so its losses carry over</source>
        <extracomment>core/pipeline</extracomment>
        <translation>die Quelle ist bereits als %1 komprimiert, daher bleiben ihre Verluste bestehen</translation>
    </message>
    <message>
        <source>a cube takes six images, or one cross, strip or panorama, and not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>eine Cube-Map braucht sechs Bilder oder ein Kreuz, einen Streifen oder ein Panorama, nicht %1</translation>
    </message>
    <message>
        <source>a cube or an array cannot fill a packed channel</source>
        <extracomment>core/pipeline</extracomment>
        <translation>eine Cube-Map oder ein Array kann keinen gepackten Kanal füllen</translation>
    </message>
    <message>
        <source>light has no upper end, so an HDR channel cannot be inverted</source>
        <extracomment>core/pipeline</extracomment>
        <translation>Licht hat keine Obergrenze, daher lässt sich ein HDR-Kanal nicht invertieren</translation>
    </message>
    <message>
        <source>its green looks like OpenGL&apos;s convention, and %1 expects DirectX&apos;s; flipping green (--flip-green) turns one into the other</source>
        <extracomment>core/pipeline</extracomment>
        <translation>das Grün sieht nach der Konvention von OpenGL aus, und %1 erwartet die von DirectX; das Umkehren von Grün (--flip-green) wandelt die eine in die andere um</translation>
    </message>
    <message>
        <source>its green looks like DirectX&apos;s convention, and OpenGL and glTF expect the other; flipping green (--flip-green) turns one into the other</source>
        <extracomment>core/pipeline</extracomment>
        <translation>das Grün sieht nach der Konvention von DirectX aus, und OpenGL und glTF erwarten die andere; das Umkehren von Grün (--flip-green) wandelt die eine in die andere um</translation>
    </message>
    <message>
        <source>%1 imports bc7 upside down; --flip-y makes up for that</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 importiert bc7 auf dem Kopf stehend; --flip-y gleicht das aus</translation>
    </message>
    <message>
        <source>a cube takes six square images, or one cross (4:3 or 3:4), strip (6:1 or 1:6) or panorama (2:1), and this is %1×%2</source>
        <extracomment>core/pipeline</extracomment>
        <translation>eine Cube-Map braucht sechs quadratische Bilder oder ein Kreuz (4:3 oder 3:4), einen Streifen (6:1 oder 1:6) oder ein Panorama (2:1), und dieses Bild hat %1×%2</translation>
    </message>
    <message>
        <source>it is %1×%2 and the first image is %3×%4, but faces and layers must have one size</source>
        <extracomment>core/pipeline</extracomment>
        <translation>das Bild hat %1×%2 und das erste %3×%4, aber Seiten und Ebenen müssen gleich groß sein</translation>
    </message>
    <message>
        <source>cubes and single images cannot be layers of one array</source>
        <extracomment>core/pipeline</extracomment>
        <translation>Cube-Maps und Einzelbilder können nicht Ebenen desselben Arrays sein</translation>
    </message>
    <message>
        <source>all faces and layers together may have at most %1×%1 texels; see --max-size</source>
        <extracomment>core/pipeline</extracomment>
        <translation>alle Seiten und Ebenen zusammen dürfen höchstens %1×%1 Texel haben; siehe --max-size</translation>
    </message>
    <message>
        <source>%1 reads a normal&apos;s Y from green, so the setting normals must be rgb</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 liest Y einer Normalen aus Grün, daher muss die Einstellung normals auf rgb stehen</translation>
    </message>
    <message>
        <source>%1 loads no cube map from a .%2 file; encode the faces one by one, or write another type of file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 lädt keine Cube-Map aus einer .%2-Datei; codieren Sie die Seiten einzeln oder schreiben Sie einen anderen Dateityp</translation>
    </message>
    <message>
        <source>%1 loads no array from a .%2 file; encode the layers one by one, or write another type of file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 lädt kein Array aus einer .%2-Datei; codieren Sie die Ebenen einzeln oder schreiben Sie einen anderen Dateityp</translation>
    </message>
    <message>
        <source>%1 is sure to load only %2 texels a side, and this has %3; --max-size %2 would load</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 lädt nur bis %2 Texel pro Seite sicher, und diese Textur hat %3; mit --max-size %2 ließe sie sich laden</translation>
    </message>
    <message>
        <source>%1 needs each side of a BC texture to be a multiple of 4, and this is %2×%3; --max-size %4 would load</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 verlangt, dass jede Seite einer BC-Textur ein Vielfaches von 4 ist, und diese hat %2×%3; mit --max-size %4 ließe sie sich laden</translation>
    </message>
    <message>
        <source>%1 needs each side of a BC texture to be a multiple of 4, and this is %2×%3; an image of at least 4×4 would load</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 verlangt, dass jede Seite einer BC-Textur ein Vielfaches von 4 ist, und diese hat %2×%3; ein Bild von mindestens 4×4 ließe sich laden</translation>
    </message>
    <message>
        <source>%1 loads RGB and RGBA in etc2 only as sRGB colour; data would load in astc or bc7</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 lädt RGB und RGBA in etc2 nur als sRGB-Farbe; Daten ließen sich in astc oder bc7 laden</translation>
    </message>
    <message>
        <source>an engine would misread this texture in %1, which is therefore taken only by name</source>
        <extracomment>core/pipeline</extracomment>
        <translation>eine Engine würde diese Textur in %1 falsch lesen, daher wird es nur auf ausdrückliche Nennung verwendet</translation>
    </message>
    <message>
        <source>astc in blocks of %1 does not load on %2; these do: %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>astc in Blöcken von %1 lässt sich auf %2 nicht laden; möglich sind: %3</translation>
    </message>
    <message>
        <source>no .%1 file that loads on %2 holds this texture of the kind %3; a .%4 file does</source>
        <extracomment>core/pipeline</extracomment>
        <translation>keine .%1-Datei, die sich auf %2 laden lässt, nimmt diese Textur der Art %3 auf; eine .%4-Datei schon</translation>
    </message>
    <message>
        <source>channels cannot be packed into a cube or an array; pack each image first</source>
        <extracomment>core/pipeline</extracomment>
        <translation>Kanäle lassen sich nicht in eine Cube-Map oder ein Array packen; packen Sie zuerst jedes Bild einzeln</translation>
    </message>
    <message>
        <source>a packed channel must be 0, 1, or a channel of one of the sources</source>
        <extracomment>core/pipeline</extracomment>
        <translation>ein gepackter Kanal muss 0, 1 oder ein Kanal einer der Quellen sein</translation>
    </message>
    <message>
        <source>every source of a packed texture must fill a channel</source>
        <extracomment>core/pipeline</extracomment>
        <translation>jede Quelle einer gepackten Textur muss einen Kanal füllen</translation>
    </message>
    <message>
        <source>a limit on size must be at least 1, not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>eine Größengrenze muss mindestens 1 sein, nicht %1</translation>
    </message>
    <message>
        <source>%1 images make one texture only as a cube or an array</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 Bilder ergeben nur als Cube-Map oder Array eine Textur</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a choice of r, g, b and a, such as gb</source>
        <extracomment>core/pipeline</extracomment>
        <translation>„%1“ ist keine Auswahl aus r, g, b und a, wie etwa gb</translation>
    </message>
    <message>
        <source>the quality %1 cannot be met: %2 does not keep clear, opaque and flat areas exactly</source>
        <extracomment>core/pipeline</extracomment>
        <translation>die Qualität %1 ist nicht erreichbar: %2 erhält durchsichtige, deckende und einfarbige Flächen nicht exakt</translation>
    </message>
    <message>
        <source>the quality %1 cannot be met: it allows a visible distance of %2, and the least is %3, with %4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>die Qualität %1 ist nicht erreichbar: Sie erlaubt einen sichtbaren Abstand von %2, und der kleinste ist %3, mit %4</translation>
    </message>
    <message>
        <source>%1 dB cannot be met: the most is about %2 dB, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 dB sind nicht erreichbar: Das Höchste sind etwa %2 dB, mit %3</translation>
    </message>
    <message>
        <source>clear, opaque and flat areas cannot be kept exactly, and this is the nearest</source>
        <extracomment>core/pipeline</extracomment>
        <translation>durchsichtige, deckende und einfarbige Flächen lassen sich nicht exakt erhalten, und dies kommt dem am nächsten</translation>
    </message>
    <message>
        <source>%1 dB with the quality %2 is out of reach, and this is the nearest: %3 dB with the quality %4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 dB mit der Qualität %2 sind nicht erreichbar, und dies kommt dem am nächsten: %3 dB mit der Qualität %4</translation>
    </message>
    <message>
        <source>no one file loads on all of %1; encode for each by itself</source>
        <extracomment>core/pipeline</extracomment>
        <translation>keine einzelne Datei lässt sich auf allen von %1 laden; codieren Sie für jede Plattform einzeln</translation>
    </message>
    <message>
        <source>no compressed .%1 file loads on %2; a .weft file does, with the shader that &apos;weft export&apos; writes</source>
        <extracomment>core/pipeline</extracomment>
        <translation>keine komprimierte .%1-Datei lässt sich auf %2 laden; eine .weft-Datei schon, mit dem Shader, den „weft export“ schreibt</translation>
    </message>
    <message>
        <source>a .%1 file does not load on %2; a .%3 file does</source>
        <extracomment>core/pipeline</extracomment>
        <translation>eine .%1-Datei lässt sich auf %2 nicht laden; eine .%3-Datei schon</translation>
    </message>
    <message>
        <source>zstd supercompresses only a .ktx2 file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>zstd komprimiert nur eine .ktx2-Datei nach</translation>
    </message>
    <message>
        <source>%1 in a .%2 file does not load on %3; these do: %4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 in einer .%2-Datei lässt sich auf %3 nicht laden; möglich sind: %4</translation>
    </message>
    <message>
        <source>no one type of file holds all of these codecs</source>
        <extracomment>core/pipeline</extracomment>
        <translation>kein einzelner Dateityp nimmt alle diese Codecs auf</translation>
    </message>
    <message>
        <source>it holds %1 blocks already; only a .weft file can be transcoded</source>
        <extracomment>core/pipeline</extracomment>
        <translation>die Datei enthält bereits %1-Blöcke; nur eine .weft-Datei lässt sich transcodieren</translation>
    </message>
    <message>
        <source>%1 keeps only the red channel of this texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 behält nur den roten Kanal dieser Textur</translation>
    </message>
    <message>
        <source>%1 keeps only the red and green channels of this texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 behält nur den roten und den grünen Kanal dieser Textur</translation>
    </message>
    <message>
        <source>%1 drops this texture&apos;s alpha; bc3 and bc7 keep it</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 verwirft das Alpha dieser Textur; bc3 und bc7 erhalten es</translation>
    </message>
    <message>
        <source>%1 keeps grey in red and alpha in green</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 speichert Grau in Rot und Alpha in Grün</translation>
    </message>
    <message>
        <source>%1 has no sRGB variant, so the shader must convert this texture&apos;s colours</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 hat keine sRGB-Variante, daher muss der Shader die Farben dieser Textur umwandeln</translation>
    </message>
    <message>
        <source>transcoding rounds 16-bit data to 8 bits</source>
        <extracomment>core/pipeline</extracomment>
        <translation>das Transcodieren rundet 16-Bit-Daten auf 8 Bit</translation>
    </message>
    <message>
        <source>the graphics driver cannot draw to the textures that transcoding needs</source>
        <extracomment>gpu</extracomment>
        <translation>der Grafiktreiber kann nicht in die Texturen zeichnen, die das Transcodieren braucht</translation>
    </message>
    <message>
        <source>the graphics driver failed</source>
        <extracomment>gpu/view</extracomment>
        <translation>der Grafiktreiber hat versagt</translation>
    </message>
    <message>
        <source>Where the memory goes: black for a cell that costs nothing, then blue, red and yellow, up to white for 4 bits a texel or more.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Wohin der Speicher geht: Schwarz für eine Zelle, die nichts kostet, dann Blau, Rot und Gelb, bis zu Weiß für 4 Bit pro Texel oder mehr.</translation>
    </message>
    <message>
        <source>0 bpp</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>0 bpp</translation>
    </message>
    <message>
        <source>4 bpp or more</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>4 bpp oder mehr</translation>
    </message>
    <message>
        <source>A whole block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Ein ganzer Block</translation>
    </message>
    <message>
        <source>1 texel</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>1 Texel</translation>
    </message>
    <message>
        <source>WEFT_texture holds only .weft files, so leave %1 out: the loader turns them into a hardware format</source>
        <extracomment>app/gltf</extracomment>
        <translation>WEFT_texture enthält nur .weft-Dateien; lassen Sie %1 weg: der Lader wandelt sie in ein Hardwareformat um</translation>
    </message>
    <message>
        <source>this build has no libastcenc, so it cannot encode or decode astc; name another codec</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>dieser Build hat kein libastcenc und kann astc weder codieren noch decodieren; nennen Sie einen anderen Codec</translation>
    </message>
    <message>
        <source>it is truncated within an attribute</source>
        <extracomment>core/io</extracomment>
        <translation>sie bricht innerhalb eines Attributs ab</translation>
    </message>
</context>
<context>
    <name>weft::studio</name>
    <message>
        <source>Looks</source>
        <translation>Aussehen</translation>
    </message>
    <message>
        <source>Looks makes the worst visible error as small as it can be. PSNR does that for the mean error, wherever it lies.</source>
        <translation>„Aussehen“ macht den größten sichtbaren Fehler so klein wie möglich. PSNR tut das für den mittleren Fehler, wo immer er liegt.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen …</translation>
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
    <message>
        <source>Compress &amp;glTF Model…</source>
        <translation>&amp;glTF-Modell komprimieren …</translation>
    </message>
    <message>
        <source>Clear &amp;Kept Results</source>
        <translation>Aufbewahrte Ergebnisse &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Worst Texture</source>
        <translation>&amp;Schlechteste Textur</translation>
    </message>
    <message>
        <source>Loc&amp;k Against the Budget</source>
        <translation>Für das &amp;Budget sperren</translation>
    </message>
    <message>
        <source>Raise Priority</source>
        <translation>Priorität erhöhen</translation>
    </message>
    <message>
        <source>Lower Priority</source>
        <translation>Priorität senken</translation>
    </message>
    <message>
        <source>Pack C&amp;hannels…</source>
        <translation>Kanäle &amp;packen …</translation>
    </message>
    <message>
        <source>Make Cu&amp;be Map</source>
        <translation>&amp;Cube-Map erstellen</translation>
    </message>
    <message>
        <source>Make Arra&amp;y</source>
        <translation>Arra&amp;y erstellen</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textur</translation>
    </message>
    <message>
        <source>Choose a quality under Settings. The table there shows what each codec gives.</source>
        <translation>Wählen Sie unter „Einstellungen“ eine Qualität. Die Tabelle dort zeigt, was jeder Codec liefert.</translation>
    </message>
    <message>
        <source>Press V to see where it hurts, and W to go to the worst places. The View menu lists the keys.</source>
        <translation>Mit V sehen Sie, wo Fehler auffallen, und mit W springen Sie zu den schlechtesten Stellen. Das Menü „Ansicht“ nennt die Tasten.</translation>
    </message>
    <message>
        <source>For many textures, turn to the project with F2: edit them together, or set a budget.</source>
        <translation>Bei vielen Texturen wechseln Sie mit F2 zum Projekt: Bearbeiten Sie sie gemeinsam oder legen Sie ein Budget fest.</translation>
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
        <source>Texture</source>
        <translation>Textur</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Codec</translation>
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
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Batch Export: %1</source>
        <translation>Stapelexport: %1</translation>
    </message>
    <message>
        <source>Encoded and written</source>
        <translation>Codiert und geschrieben</translation>
    </message>
    <message>
        <source>Written from a kept result</source>
        <translation>Aufbewahrtes geschrieben</translation>
    </message>
    <message>
        <source>%1, below its aim</source>
        <translation>%1, unter dem Ziel</translation>
    </message>
    <message>
        <source>Below their aim: %1.</source>
        <translation>Unter ihrem Ziel: %1.</translation>
    </message>
    <message>
        <source>Stopped. Nothing was written.</source>
        <translation>Angehalten. Es wurde nichts geschrieben.</translation>
    </message>
</context>
<context>
    <name>weft::studio::BudgetBar</name>
    <message>
        <source>Add a profile, such as one for the web</source>
        <translation>Ein Profil hinzufügen, etwa eines für das Web</translation>
    </message>
    <message>
        <source>Edit this profile</source>
        <translation>Dieses Profil bearbeiten</translation>
    </message>
    <message>
        <source>Remove this profile</source>
        <translation>Dieses Profil entfernen</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Allow lower resolution</source>
        <translation>Geringere Auflösung erlauben</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Each profile builds the same textures with its own platforms, budget and overrides.</source>
        <translation>Jedes Profil erzeugt dieselben Texturen mit eigenen Plattformen, eigenem Budget und eigenen Abweichungen.</translation>
    </message>
    <message>
        <source>Shares this much video memory among all the textures, so that the worst of them is as good as it can be. It replaces the targets of those that are not locked.</source>
        <translation>Verteilt so viel Grafikspeicher auf alle Texturen, dass die schlechteste so gut wie möglich wird. Das ersetzt die Ziele aller nicht gesperrten Texturen.</translation>
    </message>
    <message>
        <source>Spend on</source>
        <translation>Optimieren für</translation>
    </message>
    <message>
        <source>Lets the budget scale a texture down where that looks better than starving it.</source>
        <translation>Erlaubt dem Budget, eine Textur zu verkleinern, wo das besser aussieht, als sie stärker zu komprimieren.</translation>
    </message>
    <message>
        <source>Base settings</source>
        <translation>Basis</translation>
    </message>
</context>
<context>
    <name>weft::studio::Canvas</name>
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
    <name>weft::studio::Captions</name>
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
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>In stops. At 0, the middle brightness of an HDR texture is middle grey.</source>
        <translation>In Blendenstufen. Bei 0 ist die mittlere Helligkeit einer HDR-Textur ein mittleres Grau.</translation>
    </message>
    <message>
        <source>Soft highlights</source>
        <translation>Weiche Lichter</translation>
    </message>
    <message>
        <source>Tone mapping: bright values approach white, and are not clipped.</source>
        <translation>Tone-Mapping: Helle Werte nähern sich Weiß an und werden nicht abgeschnitten.</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>Pinselgröße</translation>
    </message>
    <message>
        <source>Clear the importance of this texture</source>
        <translation>Die Wichtigkeit dieser Textur zurücksetzen</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Wichtigkeit</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Allows a quarter of the visible error.</source>
        <translation>Erlaubt ein Viertel des sichtbaren Fehlers.</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Weniger</translation>
    </message>
    <message>
        <source>Allows four times the visible error.</source>
        <translation>Erlaubt das Vierfache des sichtbaren Fehlers.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
    <message>
        <source>Goes back to the texture&apos;s quality.</source>
        <translation>Kehrt zur Qualität der Textur zurück.</translation>
    </message>
    <message>
        <source>Visible error 0</source>
        <translation>Sichtbarer Fehler 0</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>How far B looks from the original. Below 1, nobody sees it. The mark is at this texture&apos;s aim, %1.</source>
        <translation>Wie stark B sichtbar vom Original abweicht. Unter 1 sieht es niemand. Die Marke steht beim Ziel dieser Textur, %1.</translation>
    </message>
    <message>
        <source>%1 stops or more</source>
        <translation>%1 Blendenstufen oder mehr</translation>
    </message>
    <message>
        <source>The largest ratio between A and B in any channel on show</source>
        <translation>Das größte Verhältnis zwischen A und B in einem der angezeigten Kanäle</translation>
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
</context>
<context>
    <name>weft::studio::ChartView</name>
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
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Video memory, with all mip levels.</source>
        <translation>Grafikspeicher, mit allen Mip-Stufen.</translation>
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
        <source>Choose Codec</source>
        <translation>Codec wählen</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>The worst visible error: lower is closer to the original.</source>
        <translation>Der größte sichtbare Fehler: Je niedriger, desto näher am Original.</translation>
    </message>
    <message>
        <source>In decibels: higher is closer to the original.</source>
        <translation>In Dezibel: Je höher, desto näher am Original.</translation>
    </message>
</context>
<context>
    <name>weft::studio::CurvePlot</name>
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
        <source>Visible error</source>
        <translation>Sichtbarer Fehler</translation>
    </message>
    <message>
        <source>PSNR (dB)</source>
        <translation>PSNR (dB)</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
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
    <message>
        <source>Follow the Profile</source>
        <translation>Dem Profil folgen</translation>
    </message>
    <message>
        <source>Add Profile</source>
        <translation>Profil hinzufügen</translation>
    </message>
    <message>
        <source>Edit Profile</source>
        <translation>Profil bearbeiten</translation>
    </message>
    <message>
        <source>Remove Profile</source>
        <translation>Profil entfernen</translation>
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
    <message>
        <source>Decoded image (.exr)</source>
        <translation>Decodiertes Bild (.exr)</translation>
    </message>
    <message>
        <source>The picture after compression, to look at. Of a cube or an array, it is the first.</source>
        <translation>Das Bild nach der Kompression, zum Ansehen. Bei einer Cube-Map oder einem Array ist es das erste.</translation>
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
    <message>
        <source>Files relinked: %1</source>
        <translation>Neu verknüpfte Dateien: %1</translation>
    </message>
    <message>
        <source>Compress glTF Model</source>
        <translation>glTF-Modell komprimieren</translation>
    </message>
    <message>
        <source>Clearing the kept results…</source>
        <translation>Aufbewahrte Ergebnisse werden gelöscht …</translation>
    </message>
    <message>
        <source>Cleared %1 of kept results.</source>
        <translation>%1 an aufbewahrten Ergebnissen gelöscht.</translation>
    </message>
</context>
<context>
    <name>weft::studio::Importer</name>
    <message>
        <source>%1: the folder holds no images</source>
        <translation>%1: Der Ordner enthält keine Bilder</translation>
    </message>
    <message>
        <source>Not added: %1</source>
        <translation>Nicht hinzugefügt: %1</translation>
    </message>
    <message>
        <source>Kinds were guessed from names and content. %1.</source>
        <translation>Die Arten wurden aus Namen und Inhalt geschätzt. %1.</translation>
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
        <source>Images, folders, a glTF model, a compressed texture or a project.</source>
        <translation>Bilder, Ordner, ein glTF-Modell, eine komprimierte Textur oder ein Projekt.</translation>
    </message>
</context>
<context>
    <name>weft::studio::ModelDialog</name>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Keep the original images too, for loaders without Weft&apos;s plugin</source>
        <translation>Auch die Originalbilder behalten, für Lader ohne das Plug-in von Weft</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textur</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Codec</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Compress %1</source>
        <translation>%1 komprimieren</translation>
    </message>
    <message>
        <source>Everything but the textures stays as it is. Their kinds come from how the materials use them.</source>
        <translation>Alles außer den Texturen bleibt, wie es ist. Ihre Arten ergeben sich daraus, wie die Materialien sie verwenden.</translation>
    </message>
    <message>
        <source>Default: %1, and at least %2</source>
        <translation>Standard: %1 und mindestens %2</translation>
    </message>
    <message>
        <source>Output model</source>
        <translation>Ausgabemodell</translation>
    </message>
    <message>
        <source>Compressing…</source>
        <translation>Wird komprimiert …</translation>
    </message>
    <message>
        <source>Stopped. Nothing was written.</source>
        <translation>Angehalten. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Download: from %1 to %2. Video memory: from %3 to %4.</source>
        <translation>Download: von %1 auf %2. Grafikspeicher: von %3 auf %4.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Compress</source>
        <translation>Komprimieren</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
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
    <name>weft::studio::PackDialog</name>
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
        <source>Pack Channels</source>
        <translation>Kanäle packen</translation>
    </message>
    <message>
        <source>The packed texture takes the place of those selected, and is built again whenever one of its files changes. Smaller files are scaled to the largest.</source>
        <translation>Die gepackte Textur ersetzt die ausgewählten und wird neu erzeugt, sobald sich eine ihrer Dateien ändert. Kleinere Dateien werden auf die größte skaliert.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Of the file that is exported.</source>
        <translation>Der Name der exportierten Datei.</translation>
    </message>
    <message>
        <source>0 (black)</source>
        <translation>0 (schwarz)</translation>
    </message>
    <message>
        <source>1 (white)</source>
        <translation>1 (weiß)</translation>
    </message>
    <message>
        <source>Another File…</source>
        <translation>Andere Datei …</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>The file&apos;s channel</source>
        <translation>Kanal der Datei</translation>
    </message>
    <message>
        <source>At least one channel must come from a file.</source>
        <translation>Mindestens ein Kanal muss aus einer Datei stammen.</translation>
    </message>
</context>
<context>
    <name>weft::studio::PlatformPicker</name>
    <message>
        <source>Desktop</source>
        <translation>Desktop</translation>
    </message>
    <message>
        <source>Mobile</source>
        <translation>Mobil</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Keine Einschränkung</translation>
    </message>
</context>
<context>
    <name>weft::studio::Plot</name>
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
    <name>weft::studio::ProfileDialog</name>
    <message>
        <source>New Profile</source>
        <translation>Neues Profil</translation>
    </message>
    <message>
        <source>Edit Profile</source>
        <translation>Profil bearbeiten</translation>
    </message>
    <message>
        <source>Such as desktop or web</source>
        <translation>Etwa desktop oder web</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Each texture&apos;s own</source>
        <translation>Wie in jeder Textur</translation>
    </message>
    <message>
        <source>As the project&apos;s file sets it</source>
        <translation>Wie in der Projektdatei</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>As weft batch --profile takes it.</source>
        <translation>So, wie weft batch --profile ihn erwartet.</translation>
    </message>
    <message>
        <source>Loads on</source>
        <translation>Lädt auf</translation>
    </message>
    <message>
        <source>Keeps to the files and formats that all of these load.</source>
        <translation>Beschränkt sich auf Dateien und Formate, die all diese laden.</translation>
    </message>
    <message>
        <source>File type</source>
        <translation>Dateityp</translation>
    </message>
    <message>
        <source>Automatic takes what the platforms load best, or else each texture&apos;s own.</source>
        <translation>„Automatisch“ nimmt, was die Plattformen am besten laden, und sonst den Typ der jeweiligen Textur.</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>For every texture that is not locked. A budget replaces it.</source>
        <translation>Für jede nicht gesperrte Textur. Ein Budget ersetzt es.</translation>
    </message>
    <message>
        <source>Largest side</source>
        <translation>Längste Seite</translation>
    </message>
    <message>
        <source>Larger textures are scaled down to it.</source>
        <translation>Größere Texturen werden darauf verkleinert.</translation>
    </message>
    <message>
        <source>Another profile has this name.</source>
        <translation>Ein anderes Profil hat diesen Namen.</translation>
    </message>
</context>
<context>
    <name>weft::studio::ProjectCommands</name>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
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
        <source>Change Priority</source>
        <translation>Priorität ändern</translation>
    </message>
    <message>
        <source>Pack Channels</source>
        <translation>Kanäle packen</translation>
    </message>
    <message>
        <source>The names of the six files must end in px, nx, py, ny, pz and nz, or in right, left, top, bottom, front and back.</source>
        <translation>Die Namen der sechs Dateien müssen auf px, nx, py, ny, pz und nz oder auf right, left, top, bottom, front und back enden.</translation>
    </message>
    <message>
        <source>Make Cube Map</source>
        <translation>Cube-Map erstellen</translation>
    </message>
    <message>
        <source>Make Array</source>
        <translation>Array erstellen</translation>
    </message>
    <message>
        <source>The command is not known until the budget has been shared.</source>
        <translation>Der Befehl steht erst fest, wenn das Budget verteilt ist.</translation>
    </message>
    <message>
        <source>The command is on the clipboard. It lacks the painted importance, which only a project holds.</source>
        <translation>Der Befehl liegt in der Zwischenablage. Ihm fehlt die gemalte Wichtigkeit, die nur ein Projekt speichert.</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>Der Befehl liegt in der Zwischenablage.</translation>
    </message>
</context>
<context>
    <name>weft::studio::ProjectModel</name>
    <message>
        <source>Single textures</source>
        <translation>Einzelne Texturen</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Size</source>
        <comment>in texels</comment>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Codec</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>The grade, and the worst visible error: lower is closer to the original.</source>
        <translation>Die Qualitätsstufe und der größte sichtbare Fehler: Je niedriger, desto näher am Original.</translation>
    </message>
    <message>
        <source>Of the budget</source>
        <translation>Am Budget</translation>
    </message>
    <message>
        <source>Of all the textures&apos; memory</source>
        <translation>Am Speicher aller Texturen</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Waiting…</source>
        <translation>Wartet …</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
</context>
<context>
    <name>weft::studio::ProjectPage</name>
    <message>
        <source>Search names, folders and materials</source>
        <translation>Namen, Ordner und Materialien durchsuchen</translation>
    </message>
    <message>
        <source>All textures</source>
        <translation>Alle Texturen</translation>
    </message>
    <message>
        <source>Below their aim</source>
        <translation>Unter ihrem Ziel</translation>
    </message>
    <message>
        <source>Changed since the export</source>
        <translation>Seit dem Export geändert</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>By material</source>
        <translation>Nach Material</translation>
    </message>
    <message>
        <source>By folder</source>
        <translation>Nach Ordner</translation>
    </message>
    <message>
        <source>Ungrouped</source>
        <translation>Nicht gruppiert</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>Gruppierung</translation>
    </message>
    <message>
        <source>Textures</source>
        <translation>Texturen</translation>
    </message>
</context>
<context>
    <name>weft::studio::RatePlot</name>
    <message>
        <source>Measuring…</source>
        <translation>Messung …</translation>
    </message>
    <message>
        <source>Quality measure</source>
        <translation>Qualitätsmaß</translation>
    </message>
    <message>
        <source>Visible error</source>
        <translation>Sichtbarer Fehler</translation>
    </message>
    <message>
        <source>The worst error that the eye finds: lower is better</source>
        <translation>Der größte Fehler, den das Auge findet: niedriger ist besser</translation>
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
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>The grade, and the worst visible error anywhere. Below 1, nobody sees it.</source>
        <translation>Die Qualitätsstufe und der größte sichtbare Fehler im ganzen Bild. Unter 1 sieht ihn niemand.</translation>
    </message>
    <message>
        <source>The mean error in decibels: higher is closer to the original.</source>
        <translation>Der mittlere Fehler in Dezibel: Je höher, desto näher am Original.</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Blenden</translation>
    </message>
    <message>
        <source>The typical error of an HDR value, in stops.</source>
        <translation>Der typische Fehler eines HDR-Werts, in Blendenstufen.</translation>
    </message>
</context>
<context>
    <name>weft::studio::SceneFiles</name>
    <message>
        <source>Load Model</source>
        <translation>Modell laden</translation>
    </message>
    <message>
        <source>Load Environment</source>
        <translation>Umgebung laden</translation>
    </message>
    <message>
        <source>HDR panoramas</source>
        <translation>HDR-Panoramen</translation>
    </message>
</context>
<context>
    <name>weft::studio::SelectionForm</name>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>weft::studio::SettingForms</name>
    <message>
        <source>A picture in sRGB, with alpha as transparency.</source>
        <translation>Ein Bild in sRGB, mit Alpha als Transparenz.</translation>
    </message>
    <message>
        <source>Roughness, height, masks and the like. Every channel matters by itself.</source>
        <translation>Rauheit, Höhe, Masken und Ähnliches. Jeder Kanal zählt für sich.</translation>
    </message>
    <message>
        <source>Directions. X and Y are stored, and Z is rebuilt.</source>
        <translation>Richtungen. X und Y werden gespeichert, Z wird rekonstruiert.</translation>
    </message>
    <message>
        <source>Linear light of any brightness, for skies and light maps.</source>
        <translation>Lineares Licht beliebiger Helligkeit, für Himmel und Lightmaps.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>What the values mean.</source>
        <translation>Was die Werte bedeuten.</translation>
    </message>
    <message>
        <source>Guessed: %1.</source>
        <translation>Geschätzt: %1.</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Textures with the same name here are one material. Left empty, their file names and folders decide.</source>
        <translation>Texturen mit demselben Namen in diesem Feld bilden ein Material. Bleibt es leer, entscheiden Dateinamen und Ordner.</translation>
    </message>
    <message>
        <source>Loads on</source>
        <translation>Lädt auf</translation>
    </message>
    <message>
        <source>Keeps to the files and formats that all of these engines and devices load.</source>
        <translation>Beschränkt sich auf Dateien und Formate, die all diese Engines und Geräte laden.</translation>
    </message>
    <message>
        <source>Lock: keep its own target</source>
        <translation>Sperren: eigenes Ziel behalten</translation>
    </message>
    <message>
        <source>The budget leaves this texture as it is set here, and shares the rest among the others.</source>
        <translation>Das Budget lässt diese Textur so, wie sie hier eingestellt ist, und verteilt den Rest auf die anderen.</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>A higher one takes more of the budget, and a lower one less.</source>
        <translation>Eine höhere erhält mehr vom Budget, eine niedrigere weniger.</translation>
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
        <source>Weft&apos;s codecs, which a shader decodes or a game transcodes at load time.</source>
        <translation>Die Codecs von Weft, die ein Shader decodiert oder ein Spiel beim Laden transcodiert.</translation>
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
        <source>BC, ETC2 and ASTC formats, which GPUs read without a shader.</source>
        <translation>BC-, ETC2- und ASTC-Formate, die GPUs ohne Shader lesen.</translation>
    </message>
    <message>
        <source>Supercompress with zstd</source>
        <translation>Mit zstd nachkomprimieren</translation>
    </message>
    <message>
        <source>Makes the file smaller. It takes the same video memory.</source>
        <translation>Macht die Datei kleiner. Sie belegt gleich viel Grafikspeicher.</translation>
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
        <source>Largest side</source>
        <translation>Längste Seite</translation>
    </message>
    <message>
        <source>Scales the texture down, never up, until its longer side is at most this.</source>
        <translation>Verkleinert die Textur, bis ihre längere Seite höchstens so lang ist. Vergrößert wird nie.</translation>
    </message>
    <message>
        <source>Turns a channel&apos;s values round, as from gloss to roughness.</source>
        <translation>Kehrt die Werte eines Kanals um, etwa von Glanz zu Rauheit.</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Invertieren</translation>
    </message>
    <message>
        <source>Flip green</source>
        <translation>Grün umkehren</translation>
    </message>
    <message>
        <source>Turns a DirectX normal map into an OpenGL one, and back.</source>
        <translation>Macht aus einer Normal-Map für DirectX eine für OpenGL und umgekehrt.</translation>
    </message>
    <message>
        <source>Flip vertically</source>
        <translation>Senkrecht spiegeln</translation>
    </message>
    <message>
        <source>For an engine that takes the bottom row first.</source>
        <translation>Für eine Engine, die die unterste Zeile zuerst erwartet.</translation>
    </message>
    <message>
        <source>Ignore alpha</source>
        <translation>Alpha ignorieren</translation>
    </message>
    <message>
        <source>Drops the alpha channel, and keeps the colour under it.</source>
        <translation>Verwirft den Alphakanal und behält die Farbe darunter.</translation>
    </message>
    <message>
        <source>Ignore the file&apos;s orientation</source>
        <translation>Ausrichtung der Datei ignorieren</translation>
    </message>
    <message>
        <source>Leaves a camera&apos;s EXIF or TIFF rotation unapplied, as most engines do.</source>
        <translation>Wendet die EXIF- oder TIFF-Drehung einer Kamera nicht an, wie die meisten Engines.</translation>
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
        <source>Follow the Profile</source>
        <translation>Dem Profil folgen</translation>
    </message>
    <message>
        <source>Take away what these textures have of their own under this profile</source>
        <translation>Die eigenen Einstellungen dieser Texturen in diesem Profil entfernen</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>Vorbereitung</translation>
    </message>
    <message>
        <source>Profile: %1</source>
        <translation>Profil: %1</translation>
    </message>
</context>
<context>
    <name>weft::studio::StatisticsPanel</name>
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
        <source>No target is set, so the codec uses its usual format.</source>
        <translation>Es ist kein Ziel gesetzt, daher verwendet der Codec sein übliches Format.</translation>
    </message>
    <message>
        <source>Change Target</source>
        <translation>Ziel ändern</translation>
    </message>
    <message>
        <source>And at least %1, as by default</source>
        <translation>Und mindestens %1, wie im Standard</translation>
    </message>
    <message>
        <source>Without a target, Weft aims for both, and takes the nearest result if no codec reaches them. High quality alone may be smaller.</source>
        <translation>Ohne Ziel strebt Weft beides an und nimmt das nächstbeste Ergebnis, wenn kein Codec es erreicht. Hohe Qualität allein kann kleiner ausfallen.</translation>
    </message>
    <message>
        <source>Spend on</source>
        <translation>Optimieren für</translation>
    </message>
    <message>
        <source>Change Tuning</source>
        <translation>Optimierung ändern</translation>
    </message>
    <message>
        <source>The smallest texture whose worst visible error is at most %1.</source>
        <translation>Die kleinste Textur, deren größter sichtbarer Fehler höchstens %1 beträgt.</translation>
    </message>
    <message>
        <source>The smallest texture whose mean error is small enough, as PSNR in decibels.</source>
        <translation>Die kleinste Textur, deren mittlerer Fehler klein genug ist, als PSNR in Dezibel.</translation>
    </message>
    <message>
        <source>The budget sets the target. Choosing one here locks it.</source>
        <translation>Das Budget bestimmt das Ziel. Wenn Sie hier eines wählen, wird die Textur gesperrt.</translation>
    </message>
    <message>
        <source>The targets are mixed.</source>
        <translation>Die Ziele sind verschieden.</translation>
    </message>
    <message>
        <source>Sharing the budget…</source>
        <translation>Budget wird verteilt …</translation>
    </message>
    <message>
        <source>Short of its aim: %1.</source>
        <translation>Ziel verfehlt: %1.</translation>
    </message>
    <message>
        <source>Result: %1.</source>
        <translation>Ergebnis: %1.</translation>
    </message>
    <message>
        <source>Compressing…</source>
        <translation>Wird komprimiert …</translation>
    </message>
    <message>
        <source>The budget cannot be met, so the view shows this texture at its own target.</source>
        <translation>Das Budget reicht nicht; die Ansicht zeigt diese Textur mit ihrem eigenen Ziel.</translation>
    </message>
</context>
<context>
    <name>weft::studio::TexelInspector</name>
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
    <message>
        <source>Stops</source>
        <translation>Blenden</translation>
    </message>
</context>
<context>
    <name>weft::studio::TexturePage</name>
    <message>
        <source>Paint Importance</source>
        <translation>Wichtigkeit malen</translation>
    </message>
    <message>
        <source>Pinned: %1</source>
        <translation>Angeheftet: %1</translation>
    </message>
    <message>
        <source>Transcoded to %1</source>
        <translation>Transcodiert nach %1</translation>
    </message>
    <message>
        <source>%1 to %2: download %3, video memory %4</source>
        <translation>%1 nach %2: Download %3, Grafikspeicher %4</translation>
    </message>
    <message>
        <source>%1, not yet transcoded to %2</source>
        <translation>%1, noch nicht nach %2 transcodiert</translation>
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
        <source>Use as a Source</source>
        <translation>Als Quelle verwenden</translation>
    </message>
    <message>
        <source>Relink…</source>
        <translation>Neu verknüpfen …</translation>
    </message>
    <message>
        <source>Compressing with the hardware formats…</source>
        <translation>Wird mit den Hardwareformaten komprimiert …</translation>
    </message>
    <message>
        <source>Some of the material&apos;s maps are still being prepared…</source>
        <translation>Einige Maps des Materials werden noch vorbereitet …</translation>
    </message>
</context>
<context>
    <name>weft::studio::TexturePanel</name>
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
</context>
<context>
    <name>weft::studio::Totals</name>
    <message>
        <source>1 texture</source>
        <translation>1 Textur</translation>
    </message>
    <message>
        <source>%1 textures</source>
        <translation>%1 Texturen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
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
        <source>Below their aim: %1</source>
        <translation>Unter ihrem Ziel: %1</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>Fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>That is %1, and %2.</source>
        <translation>Das ist %1 und %2.</translation>
    </message>
    <message>
        <source>%1% less than %2 (%3)</source>
        <translation>%1 % weniger als %2 (%3)</translation>
    </message>
    <message>
        <source>%1% more than %2 (%3)</source>
        <translation>%1 % mehr als %2 (%3)</translation>
    </message>
    <message>
        <source>Sharing the budget: %1%</source>
        <translation>Budget wird verteilt: %1 %</translation>
    </message>
    <message>
        <source>Raise it, or allow lower resolution</source>
        <translation>Erhöhen Sie es, oder erlauben Sie eine geringere Auflösung</translation>
    </message>
    <message>
        <source>as much as %1 (%2)</source>
        <translation>so viel wie %1 (%2)</translation>
    </message>
</context>
<context>
    <name>weft::studio::Treemap</name>
    <message>
        <source>Where the memory goes</source>
        <translation>Wohin der Speicher geht</translation>
    </message>
    <message>
        <source>The table above has the same figures.</source>
        <translation>Die Tabelle oben enthält dieselben Zahlen.</translation>
    </message>
</context>
<context>
    <name>weft::studio::ViewControls</name>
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
        <source>Visible Error</source>
        <translation>Sichtbarer Fehler</translation>
    </message>
    <message>
        <source>Flip Between A and B</source>
        <translation>Zwischen A und B wechseln</translation>
    </message>
    <message>
        <source>Next Worst Place</source>
        <translation>Nächste Problemstelle</translation>
    </message>
    <message>
        <source>Previous Worst Place</source>
        <translation>Vorherige Problemstelle</translation>
    </message>
    <message>
        <source>Paint Importance</source>
        <translation>Wichtigkeit malen</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>Whole Material Under Light</source>
        <translation>Ganzes Material im Licht</translation>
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
        <source>Load Model…</source>
        <translation>Modell laden …</translation>
    </message>
    <message>
        <source>Load Environment…</source>
        <translation>Umgebung laden …</translation>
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
        <source>Loaded Model</source>
        <translation>Geladenes Modell</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Look Around</source>
        <translation>Umsehen</translation>
    </message>
    <message>
        <source>Around</source>
        <translation>Rundum</translation>
    </message>
    <message>
        <source>Mirror Ball</source>
        <translation>Spiegelkugel</translation>
    </message>
    <message>
        <source>Ball</source>
        <translation>Spiegel</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Ebene %1</translation>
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
        <source>Apply the Alpha Cut-off</source>
        <translation>Alpha-Schwelle anwenden</translation>
    </message>
    <message>
        <source>Raise Exposure</source>
        <translation>Belichtung erhöhen</translation>
    </message>
    <message>
        <source>Lower Exposure</source>
        <translation>Belichtung verringern</translation>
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
        <source>Layer and Face</source>
        <translation>Ebene und Seite</translation>
    </message>
    <message>
        <source>Previous Layer or Face</source>
        <translation>Vorherige Ebene oder Seite</translation>
    </message>
    <message>
        <source>Next Layer or Face</source>
        <translation>Nächste Ebene oder Seite</translation>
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
    <name>weft::studio::ViewPanel</name>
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
    <message>
        <source>Preparing the picture…</source>
        <translation>Bild wird vorbereitet …</translation>
    </message>
    <message>
        <source>Measuring the visible error…</source>
        <translation>Sichtbarer Fehler wird gemessen …</translation>
    </message>
    <message>
        <source>Visible error under this light: %1</source>
        <translation>Sichtbarer Fehler in diesem Licht: %1</translation>
    </message>
    <message>
        <source>Worst place %1 of %2: %3</source>
        <translation>Problemstelle %1 von %2: %3</translation>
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
    <name>weft::studio::Wording</name>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>Poor</source>
        <comment>quality</comment>
        <translation>Mangelhaft</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>quality</comment>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>Medium</source>
        <comment>quality</comment>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>High</source>
        <comment>quality</comment>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Ultra</source>
        <comment>quality</comment>
        <translation>Ultra</translation>
    </message>
    <message>
        <source>Flaws are plain to see.</source>
        <translation>Fehler sind deutlich zu sehen.</translation>
    </message>
    <message>
        <source>For distant or blurred surfaces.</source>
        <translation>Für ferne oder unscharfe Oberflächen.</translation>
    </message>
    <message>
        <source>Flaws show when you look closely.</source>
        <translation>Fehler zeigen sich bei genauem Hinsehen.</translation>
    </message>
    <message>
        <source>Hard to tell from the original.</source>
        <translation>Kaum vom Original zu unterscheiden.</translation>
    </message>
    <message>
        <source>Holds up when magnified.</source>
        <translation>Hält auch einer Vergrößerung stand.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Normal map</source>
        <translation>Normal-Map</translation>
    </message>
    <message>
        <source>Lowest</source>
        <comment>priority</comment>
        <translation>Niedrigste</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>priority</comment>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>Normal</source>
        <comment>priority</comment>
        <translation>Normal</translation>
    </message>
    <message>
        <source>High</source>
        <comment>priority</comment>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Highest</source>
        <comment>priority</comment>
        <translation>Höchste</translation>
    </message>
    <message>
        <source>%1, cube</source>
        <translation>%1, Cube-Map</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Gemischt</translation>
    </message>
</context>
<context>
    <name>weft::studio::Worker</name>
    <message>
        <source>there is not enough memory</source>
        <translation>der Arbeitsspeicher reicht nicht</translation>
    </message>
    <message>
        <source>a library failed without saying why</source>
        <translation>eine Bibliothek ist ohne Angabe eines Grundes fehlgeschlagen</translation>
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
</TS>
